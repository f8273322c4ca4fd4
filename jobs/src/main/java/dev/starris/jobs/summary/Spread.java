package dev.starris.jobs.summary;

import org.apache.commons.statistics.distribution.TDistribution;

/**
 * Finished {@link Moments}, in the unit of the rows, such as watts.
 *
 * @param scatter the sum of the squared distances from the mean
 */
public record Spread(long count, double mean, double scatter) {
  static final Spread EMPTY = new Spread(0, 0, 0);

  /** The standard errors on each side of a 95% interval. */
  static double student(long degreesOfFreedom) {
    return TDistribution.of((double) degreesOfFreedom).inverseCumulativeProbability(0.975);
  }

  /** It needs two values. */
  double varianceOfMean() {
    return Math.max(0, scatter) / (double) (count - 1) / (double) count;
  }
}
