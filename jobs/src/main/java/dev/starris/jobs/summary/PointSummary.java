package dev.starris.jobs.summary;

import dev.starris.jobs.row.RowStatus;
import java.util.Map;

/**
 * The finished statistics of one point.
 *
 * @param figures only those that exist, and all finite
 * @param heavyTail whether a few rows decide the mean power, so that its interval cannot be trusted
 */
public record PointSummary(
    Map<RowStatus, Long> counts, Map<Measure, Double> figures, boolean heavyTail) {
  public long count(RowStatus status) {
    return counts.getOrDefault(status, 0L);
  }

  /** The rows that are results, which an error is not. */
  public long realizations() {
    return designs() + withoutDesign();
  }

  public long designs() {
    return count(RowStatus.SOLVED) + count(RowStatus.ITERATION_LIMIT);
  }

  public long withoutDesign() {
    return count(RowStatus.INFEASIBLE) + count(RowStatus.FAILED);
  }

  public long errors() {
    return count(RowStatus.ERROR);
  }

  /** Half the width of the 95% interval; infinite if it lacks an end. */
  public double halfWidthDb() {
    Double low = figures.get(Measure.CI_LOW_DBM);
    Double high = figures.get(Measure.CI_HIGH_DBM);
    return low == null || high == null ? Double.POSITIVE_INFINITY : (high - low) / 2;
  }
}
