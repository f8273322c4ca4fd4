package dev.starris.jobs.summary;

import dev.starris.jobs.metric.Measure;
import dev.starris.jobs.metric.Metric;
import dev.starris.jobs.metric.Statistic;
import dev.starris.jobs.metric.Unit;
import java.io.Serializable;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The sums and counts that every {@link Statistic} of one metric at one point is made from. */
final class MetricStatistics implements Serializable {
  private static final long serialVersionUID = 1;

  private final Moments values = new Moments();
  private final Histogram levels = new Histogram();
  private final Histogram gridLevels = new Histogram();

  /** Takes the place of both histograms where the unit is floating. */
  private final @Nullable DigitHistogram floating;

  private final Mean unrefined = new Mean();
  private final Mean bounds = new Mean();
  private final Mean gaps = new Mean();
  private long proven;

  MetricStatistics(Measure measure) {
    boolean higherIsBetter = measure instanceof Metric metric && metric.higherIsBetter();
    floating = measure.unit().isFloating() ? new DigitHistogram(higherIsBetter) : null;
  }

  void add(Unit unit, double value) {
    values.add(value);
    if (floating == null) {
      levels.add(unit.rounded(unit.level(value)));
    } else {
      floating.add(value);
    }
  }

  /** Adds what is kept only of the metric that the point optimises. */
  void addAsObjective(
      Metric metric, double value, @Nullable Double ofPaper, @Nullable Double bound) {
    if (floating == null) {
      gridLevels.add(metric.onGrid(value));
    }
    if (ofPaper != null) {
      unrefined.add(ofPaper);
    }
    if (bound != null && Double.isFinite(bound)) {
      bounds.add(bound);
      double gap = metric.gap(value, bound);
      if (Double.isFinite(gap)) {
        gaps.add(gap);
        proven += metric.isProven(gap, bound) ? 1 : 0;
      }
    }
  }

  void addAll(MetricStatistics other) {
    values.addAll(other.values);
    levels.addAll(other.levels);
    gridLevels.addAll(other.gridLevels);
    if (floating != null && other.floating != null) {
      floating.addAll(other.floating);
    }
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
      case P05 -> percentile(5);
      case P25 -> percentile(25);
      case P50 -> percentile(50);
      case P75 -> percentile(75);
      case P95 -> percentile(95);
      case UNREFINED -> meanLevel(unrefined, unit);
      case BOUND -> meanLevel(bounds, unit);
      case GAP -> gaps.mean();
      case SHARE_PROVEN ->
          bounds.count() == 0
              ? OptionalDouble.empty()
              : OptionalDouble.of((double) proven / (double) values.count());
    };
  }

  Spread spread() {
    return values.spread();
  }

  long count() {
    return values.count();
  }

  /** A rate grows only as the logarithm of a gain, and so never has one. */
  boolean hasHeavyTail(Unit unit) {
    if (floating != null) {
      return HeavyTail.decidesMean(floating.levels());
    }
    return unit.isLogarithmic()
        && meanLevel(values, unit).stream().anyMatch(mean -> HeavyTail.decidesMean(levels, mean));
  }

  Distribution distribution() {
    return floating == null ? gridLevels.distribution(0) : floating.distribution();
  }

  private OptionalDouble percentile(double percent) {
    return (floating == null ? levels : floating.levels()).percentile(percent);
  }

  private OptionalDouble intervalEnd(int side, Unit unit) {
    if (unit.equals(Unit.SHARE)) {
      return values.shareIntervalEnd(side);
    }
    return values.halfWidth().stream()
        .map(halfWidth -> unit.level(values.mean().orElseThrow() + side * halfWidth))
        .findFirst();
  }

  private static OptionalDouble meanLevel(Mean sample, Unit unit) {
    return sample.mean().stream().map(unit::level).findFirst();
  }
}
