package dev.starris.jobs.schedule;

import dev.starris.jobs.metric.Statistic;
import dev.starris.jobs.metric.Unit;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.Study;
import dev.starris.jobs.summary.PointSummary;
import java.util.Map;
import java.util.Optional;

/**
 * How many realizations a point gets. Each target follows from the rows below the one before it and
 * from nothing else, so timing, partitions and interruptions cannot change the outcome.
 *
 * @param least the first target, and the designs that a point needs before it may end
 * @param halfWidths the wanted half-width of the 95% interval, by unit; none without a stop rule
 */
public record Targets(int least, int most, Map<Unit, Double> halfWidths) {
  /** Aims past the estimate, so that the next check is usually the last. */
  private static final double MARGIN = 1.1;

  /** A small sample may overstate the spread by far. */
  private static final double MAX_GROWTH = 8;

  /** A heavy tail gives no estimate of the rows needed, but may prove harmless with more. */
  private static final double HEAVY_TAIL_GROWTH = 2;

  /** Why a point has not met the stop rule. */
  public enum Shortfall {
    FEW_DESIGNS,
    HEAVY_TAIL,
    WIDE_INTERVAL
  }

  /** Without {@code stop.interval}, the first target is the study's realizations, and the last. */
  public static Targets of(Study study) {
    int most = Math.toIntExact(study.realizations());
    return study
        .stopRule()
        .map(rule -> new Targets((int) rule.minRealizations(), most, rule.halfWidths()))
        .orElseGet(() -> new Targets(most, most, Map.of()));
  }

  /** Those of one point, which are lower if its designer gets fewer realizations. */
  public Targets at(Point point) {
    int own = (int) Math.min(most, point.realizations());
    return new Targets(Math.min(least, own), own, halfWidths);
  }

  /** The target after a point's first so many realizations; the same number if it is finished. */
  public int nextTarget(int target, PointSummary first) {
    double growth = shortfall(first).map(reason -> growth(reason, first)).orElse(1.0);
    return (int) Math.min(most, Math.ceil(target * Math.min(MAX_GROWTH, growth)));
  }

  /**
   * Empty if the point may end. One without any design has no mean that more rows could sharpen.
   */
  public Optional<Shortfall> shortfall(PointSummary rows) {
    if (Double.isInfinite(wantedHalfWidth(rows)) || rows.designs() == 0) {
      return Optional.empty();
    }
    if (rows.heavyTail()) {
      return Optional.of(Shortfall.HEAVY_TAIL);
    }
    if (rows.designs() < least) {
      return Optional.of(Shortfall.FEW_DESIGNS);
    }
    // Without a mean, as where nothing is ever harvested, there is no interval to narrow.
    return Double.isNaN(rows.get(Statistic.MEAN)) || rows.halfWidth() <= wantedHalfWidth(rows)
        ? Optional.empty()
        : Optional.of(Shortfall.WIDE_INTERVAL);
  }

  private double wantedHalfWidth(PointSummary rows) {
    Unit unit = rows.metric().unit();
    Double percent = halfWidths.get(Unit.SHARE);
    if (percent == null || halfWidths.containsKey(unit)) {
      return halfWidths.getOrDefault(unit, Double.POSITIVE_INFINITY);
    }
    double share = percent / 100;
    return unit.isLogarithmic()
        ? 10 * StrictMath.log10(1 + share)
        : share * Math.abs(rows.get(Statistic.MEAN));
  }

  private double growth(Shortfall reason, PointSummary rows) {
    double excess = rows.halfWidth() / wantedHalfWidth(rows);
    double forWidth = Double.isNaN(excess) ? MAX_GROWTH : MARGIN * excess * excess;
    return switch (reason) {
      case FEW_DESIGNS -> MARGIN * least / (double) rows.designs();
      case HEAVY_TAIL -> Math.max(HEAVY_TAIL_GROWTH, forWidth);
      case WIDE_INTERVAL -> forWidth;
    };
  }
}
