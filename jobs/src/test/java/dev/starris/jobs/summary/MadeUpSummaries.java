package dev.starris.jobs.summary;

import dev.starris.jobs.row.RowStatus;
import dev.starris.jobs.study.Point;
import java.util.List;
import java.util.Map;

/** Summaries with figures of a test's choosing. */
public final class MadeUpSummaries {
  private MadeUpSummaries() {}

  /** Without a distribution, reasons or work. */
  public static PointSummary point(
      String objective,
      Map<RowStatus, Long> counts,
      Map<String, Double> figures,
      boolean heavyTail) {
    Distribution none = new Distribution(new double[0], new long[0], 0);
    return new PointSummary(
        objective, counts, figures, heavyTail, Spread.EMPTY, none, List.of(), 0, Work.NONE);
  }

  /** Without adjusted means. */
  public static Summary of(Map<String, Point> points, Map<String, PointSummary> statistics) {
    return Summary.of(points, statistics, Map.of());
  }
}
