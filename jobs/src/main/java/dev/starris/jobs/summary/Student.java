package dev.starris.jobs.summary;

import org.apache.commons.statistics.distribution.TDistribution;

/** Student's t, at the one confidence level that every interval has. */
public final class Student {
  private Student() {}

  /** The standard errors in half a 95% interval, for a sample of two or more. */
  public static double quantile(long sampleSize) {
    return TDistribution.of((double) (sampleSize - 1)).inverseCumulativeProbability(0.975);
  }
}
