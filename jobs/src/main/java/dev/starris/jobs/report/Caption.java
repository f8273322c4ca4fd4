package dev.starris.jobs.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * What is held fixed in a plot.
 *
 * @param text as in "Unicast, N = 2, SINR = 0 dB"
 * @param slug for a file's name: the traffic, and the values that tell it from others
 */
record Caption(String text, String slug) {
  private static final int MAX_SLUG_LENGTH = 160;
  private static final List<Axis> ALWAYS_TOLD =
      Stream.of("elements", "antennas", "sinr_db", "budget_dbm").map(Axis::named).toList();

  /**
   * Describes a scenario.
   *
   * @param varying the axes that the study sweeps
   * @param plotted those of them that this plot runs along
   */
  static Caption of(Scenario scenario, List<Axis> varying, List<Axis> plotted) {
    List<String> texts = new ArrayList<>(List.of(Axis.capitalised(scenario.traffic())));
    List<String> slugs = new ArrayList<>(List.of(scenario.traffic()));
    for (Axis axis : Scenario.AXES) {
      Object value = scenario.value(axis);
      if (value == null || plotted.contains(axis)) {
        continue;
      }
      if (varying.contains(axis)) {
        slugs.add(axis.slug(value));
      }
      if (varying.contains(axis) || ALWAYS_TOLD.contains(axis)) {
        texts.add(axis.setting(value));
      }
    }
    return new Caption(String.join(", ", texts), shortened(String.join("-", slugs)));
  }

  /** File systems take names of 255 bytes. */
  private static String shortened(String slug) {
    return slug.length() <= MAX_SLUG_LENGTH
        ? slug
        : slug.substring(0, MAX_SLUG_LENGTH) + "-" + Integer.toHexString(slug.hashCode());
  }
}
