package dev.starris.jobs.summary;

import dev.starris.jobs.metric.Measure;
import java.util.DoubleSummaryStatistics;
import java.util.stream.Stream;

/**
 * Words for the share of rows that a mean leaves out. Designs mostly fail on the hard channels, so
 * such a mean looks better than it is, and must never be shown without its share.
 */
public final class LeftOut {
  private LeftOut() {}

  /** Rounding never turns some rows into none, or into all. */
  public static String percent(double share) {
    if (share > 0 && share < 0.01) {
      return "<1%";
    }
    return (share < 1 ? Math.min(99, Math.round(100 * share)) : 100) + "%";
  }

  /** What follows a curve's name in a legend. It is empty if its means leave nothing out. */
  public static String caveat(Stream<PointSummary> curve, Measure measure) {
    DoubleSummaryStatistics shares =
        curve
            .mapToDouble(rows -> rows.shareLeftOut(measure))
            .filter(share -> share < 1)
            .summaryStatistics();
    if (shares.getMax() <= 0) {
      return "";
    }
    boolean varies = shares.getMin() < shares.getMax() && shares.getMax() >= 0.01;
    return " (" + (varies ? "up to " : "") + percent(shares.getMax()) + " left out)";
  }
}
