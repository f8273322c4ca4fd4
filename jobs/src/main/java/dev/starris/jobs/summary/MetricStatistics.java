package dev.starris.jobs.summary;

import dev.starris.jobs.metric.Metric;
import dev.starris.jobs.metric.Statistic;
import dev.starris.jobs.metric.Unit;
import java.io.Serializable;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The sums and counts that every {@link Statistic} of one metric at one point is made from. */
final class MetricStatistics implements Serializable {
  private static final long serialVersionUID = 1;

  private final Moments values = new Moments();
  private final Histogram levels = new Histogram();
  private final Histogram gridSteps = new Histogram();
  private final Moments unrefined = new Moments();
  private final Moments bounds = new Moments();
  private final Moments gaps = new Moments();
  private long proven;

  void add(Unit unit, double value) {
    values.add(value);
    levels.add(unit.rounded(unit.level(value)));
  }

  /** Adds what is kept only of the metric that the point optimises. */
  void addAsObjective(
      Metric metric, double value, @Nullable Double beforeRefining, @Nullable Double bound) {
    gridSteps.add(metric.gridStep(value));
    if (beforeRefining != null) {
      unrefined.add(beforeRefining);
    }
    if (bound != null) {
      bounds.add(bound);
      double gap = metric.gap(value, bound);
      if (Double.isFinite(gap)) {
        gaps.add(gap);
        proven += metric.isProven(value, bound) ? 1 : 0;
      }
    }
  }

  void addAll(MetricStatistics other) {
    values.addAll(other.values);
    levels.addAll(other.levels);
    gridSteps.addAll(other.gridSteps);
    unrefined.addAll(other.unrefined);
    bounds.addAll(other.bounds);
    gaps.addAll(other.gaps);
    proven += other.proven;
  }

  /** Empty or not finite if there is none. */
  OptionalDouble get(Statistic statistic, Unit unit) {
    return switch (statistic) {
      case MEAN -> meanLevel(values, unit);
      case CI_LOW -> intervalEnd(-1, unit);
      case CI_HIGH -> intervalEnd(1, unit);
      case P05 -> levels.percentile(5);
      case P25 -> levels.percentile(25);
      case P50 -> levels.percentile(50);
      case P75 -> levels.percentile(75);
      case P95 -> levels.percentile(95);
      case UNREFINED -> meanLevel(unrefined, unit);
      case BOUND -> meanLevel(bounds, unit);
      case GAP -> gaps.mean();
      case SHARE_PROVEN ->
          bounds.count() == 0
              ? OptionalDouble.empty()
              : OptionalDouble.of((double) proven / (double) values.count());
    };
  }

  boolean hasHeavyTail(Unit unit) {
    return unit.isLogarithmic()
        && meanLevel(values, unit).stream().anyMatch(mean -> HeavyTail.decidesMean(levels, mean));
  }

  List<Long> distribution() {
    return gridSteps.runs();
  }

  private OptionalDouble intervalEnd(int side, Unit unit) {
    if (unit == Unit.SHARE) {
      return values.shareIntervalEnd(side);
    }
    return values.halfWidth().stream()
        .map(halfWidth -> unit.level(values.mean().orElseThrow() + side * halfWidth))
        .findFirst();
  }

  private static OptionalDouble meanLevel(Moments moments, Unit unit) {
    return moments.mean().stream().map(unit::level).findFirst();
  }
}
