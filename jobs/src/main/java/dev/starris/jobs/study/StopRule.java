package dev.starris.jobs.study;

/**
 * Ends a point before {@link Study#realizations}, once its mean is known well enough.
 *
 * @param halfWidthDb the half-width that the 95% interval must fall below
 * @param minRealizations the designs that a point needs before it may end; at most the study's
 *     realizations
 */
public record StopRule(double halfWidthDb, long minRealizations) {}
