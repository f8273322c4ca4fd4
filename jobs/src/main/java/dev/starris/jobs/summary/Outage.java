package dev.starris.jobs.summary;

import dev.starris.jobs.metric.Metric;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.statistics.distribution.BetaDistribution;

/**
 * How many of a point's rows miss a threshold of its objective. A row without a design misses every
 * threshold, and an error is no row.
 */
public record Outage(double threshold, long missed, long rows) {
  private static final double TAIL = 0.025;

  /** The threshold must be one at which the point's distribution is exact. */
  public static Outage at(double threshold, PointSummary point) {
    long meeting = point.distribution().meeting(threshold, point.metric().higherIsBetter());
    return new Outage(threshold, point.realizations() - meeting, point.realizations());
  }

  /**
   * At each level that a row has, from the lowest up, and just beyond the worst or best of them.
   */
  public static List<Outage> atEachLevel(PointSummary point) {
    Distribution distribution = point.distribution();
    Metric metric = point.metric();
    List<Double> levels = new ArrayList<>();
    distribution.steps().stream()
        .map(Distribution.Step::level)
        .filter(Double::isFinite)
        .forEach(levels::add);
    if (!levels.isEmpty() && metric.higherIsBetter()) {
      levels.add(distribution.neighbour(levels.get(levels.size() - 1), 1, metric.unit()));
    } else if (!levels.isEmpty()) {
      levels.add(0, distribution.neighbour(levels.get(0), -1, metric.unit()));
    }
    return levels.stream().map(level -> at(level, point)).toList();
  }

  /** The rows that meet the threshold, in place of those that miss it. */
  public Outage complement() {
    return new Outage(threshold, rows - missed, rows);
  }

  /** NaN without rows. */
  public double share() {
    return missed / (double) rows;
  }

  /**
   * The low end of Clopper and Pearson's 95% interval, which covers at least that often however
   * rare the event is.
   */
  public double low() {
    return missed == 0
        ? 0
        : BetaDistribution.of((double) missed, (double) (rows - missed + 1))
            .inverseCumulativeProbability(TAIL);
  }

  public double high() {
    return missed == rows
        ? 1
        : BetaDistribution.of((double) (missed + 1), (double) (rows - missed))
            .inverseSurvivalProbability(TAIL);
  }
}
