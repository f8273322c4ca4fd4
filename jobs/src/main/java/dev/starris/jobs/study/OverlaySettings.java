package dev.starris.jobs.study;

/**
 * Which reference points a study wants drawn over its curves.
 *
 * @param file a CSV file, by a path that holds from any working folder
 * @param name what the legend calls the points
 * @param where the lines to take, as in {@code figure=3a, access=noma}; empty for all
 * @param series a column whose values name separate series; empty for none
 */
public record OverlaySettings(String file, String name, String where, String series) {}
