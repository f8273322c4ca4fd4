package dev.starris.jobs.summary;

import dev.starris.Status;
import java.util.Map;

/**
 * The finished statistics of one point.
 *
 * @param figures only those that exist, and all finite
 */
public record PointSummary(Map<Status, Long> counts, Map<Measure, Double> figures) {
  public long count(Status status) {
    return counts.getOrDefault(status, 0L);
  }

  public long realizations() {
    return counts.values().stream().mapToLong(Long::longValue).sum();
  }

  /** Half the width of the 95% interval; infinite if it lacks an end. */
  public double halfWidthDb() {
    Double low = figures.get(Measure.CI_LOW_DBM);
    Double high = figures.get(Measure.CI_HIGH_DBM);
    return low == null || high == null ? Double.POSITIVE_INFINITY : (high - low) / 2;
  }
}
