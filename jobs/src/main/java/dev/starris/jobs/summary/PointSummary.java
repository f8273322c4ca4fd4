package dev.starris.jobs.summary;

import dev.starris.jobs.metric.Measure;
import dev.starris.jobs.metric.Metric;
import dev.starris.jobs.metric.Statistic;
import dev.starris.jobs.metric.Unit;
import dev.starris.jobs.row.RowStatus;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The finished statistics of one point.
 *
 * @param objective the name of the metric that the point optimises
 * @param figures by their columns in the summary; only those that exist, and all finite
 * @param heavyTail whether a few rows decide the objective's mean, so that its interval cannot be
 *     trusted
 * @param spread of the objective
 * @param distribution of the objective
 * @param reasons why rows have no design
 * @param undefined the rows that have a design but no value of the objective, as where a formula is
 *     not defined on the true channel
 * @param work what its designer has told
 */
public record PointSummary(
    String objective,
    Map<RowStatus, Long> counts,
    Map<String, Double> figures,
    boolean heavyTail,
    Spread spread,
    Distribution distribution,
    List<Reason> reasons,
    long undefined,
    Work work) {
  public Metric metric() {
    return Metric.named(objective);
  }

  /** A statistic of the objective; NaN if there is none. */
  public double get(Statistic statistic) {
    return get(metric(), statistic);
  }

  /** The same of any measure. */
  public double get(Measure measure, Statistic statistic) {
    return measure.summaryColumn(statistic).map(figures::get).orElse(Double.NaN);
  }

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
    return count(RowStatus.INFEASIBLE) + count(RowStatus.FAILED) + count(RowStatus.INVALID);
  }

  /** Errors and, but for a share, which counts them as misses, the rows without a design. */
  public long leftOut(Measure measure) {
    return errors()
        + (measure instanceof Metric ? withoutDesign() : 0)
        + (measure.equals(metric()) ? undefined : 0);
  }

  /** From 0 to 1, of all rows and errors. */
  public double shareLeftOut(Measure measure) {
    return leftOut(measure) / (double) Math.max(1, realizations() + errors());
  }

  /** Whether this measure has a mean that is over only some of the rows. */
  public boolean leavesOut(Measure measure) {
    return leftOut(measure) > 0 && shareLeftOut(measure) < 1;
  }

  /** Only the objective is tested for that. */
  public boolean heavyTail(Measure measure) {
    return heavyTail && measure.equals(metric());
  }

  public long errors() {
    return count(RowStatus.ERROR);
  }

  /** A statistic for a table, without its unit; empty if there is none. */
  public Optional<String> text(Measure measure, Statistic statistic) {
    double value = get(measure, statistic);
    return Double.isNaN(value)
        ? Optional.empty()
        : Optional.of(measure.unit().text(value, digits()));
  }

  /** The significant digits that the objective's figures need, if its unit is floating. */
  public int digits() {
    return Unit.digits(get(Statistic.MEAN), halfWidth());
  }

  /** Half the width of the 95% interval; infinite if it lacks an end. */
  public double halfWidth() {
    double width = get(Statistic.CI_HIGH) - get(Statistic.CI_LOW);
    return Double.isNaN(width) ? Double.POSITIVE_INFINITY : width / 2;
  }
}
