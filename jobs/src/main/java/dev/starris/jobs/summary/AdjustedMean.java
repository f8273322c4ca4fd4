package dev.starris.jobs.summary;

import dev.starris.jobs.metric.Unit;
import java.util.Optional;

/**
 * The mean of a point with few rows, corrected by how lucky their channels were. A control point
 * with many rows tells that luck, since both follow the channel. This is the regression estimator
 * of double sampling. Its levels are in the unit of the objective.
 *
 * @param low not finite if the interval reaches 0 W
 * @param controlRows how many rows the control has
 */
public record AdjustedMean(double mean, double low, double high, long controlRows) {
  /** Fewer rows tell too little of the slope. */
  private static final int MIN_ROWS = 10;

  /**
   * Empty unless both means are sound and over all their rows, and the control has each of the
   * point's realizations and more.
   *
   * @param shared the point's values beside the control's
   */
  public static Optional<AdjustedMean> of(
      PointSummary point, PointSummary control, PairedDifference shared) {
    long rows = point.realizations();
    if (!isSound(point)
        || !isSound(control)
        || rows < MIN_ROWS
        || shared.pairs() < rows
        || control.realizations() <= rows) {
      return Optional.empty();
    }
    return of(shared, control.spread(), point.metric().unit());
  }

  static Optional<AdjustedMean> of(PairedDifference shared, Spread all, Unit unit) {
    Spread own = shared.values();
    Spread few = shared.references();
    double rows = (double) own.count();
    double slope = shared.jointScatter() / few.scatter();
    double luck = all.mean() - few.mean();
    double mean = own.mean() + slope * luck;
    double residual = Math.max(0, own.scatter() - slope * shared.jointScatter()) / (rows - 2);
    double variance =
        residual * (1 / rows + luck * luck / few.scatter()) + slope * slope * all.varianceOfMean();
    double halfWidth = Spread.student(own.count() - 2) * Math.sqrt(variance);
    return Optional.of(
            new AdjustedMean(
                unit.level(mean),
                unit.level(mean - halfWidth),
                unit.level(mean + halfWidth),
                all.count()))
        // A control that does not vary gives no slope.
        .filter(it -> Double.isFinite(it.mean) && Double.isFinite(it.high));
  }

  private static boolean isSound(PointSummary point) {
    return point.leftOut(point.metric()) == 0 && !point.heavyTail();
  }
}
