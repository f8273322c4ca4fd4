package dev.starris.jobs.study;

import dev.starris.jobs.metric.Unit;
import java.util.Map;

/**
 * Ends a point before {@link Study#realizations}, once its mean is known well enough.
 *
 * @param halfWidths for the unit of each objective, the half-width that the 95% interval must fall
 *     below. Under {@link Unit#SHARE} it is a percentage of the mean, for any other objective
 * @param minRealizations the designs that a point needs before it may end; at most the study's
 *     realizations
 */
public record StopRule(Map<Unit, Double> halfWidths, long minRealizations) {}
