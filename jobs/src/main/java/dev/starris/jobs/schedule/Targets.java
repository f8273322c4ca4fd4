package dev.starris.jobs.schedule;

import dev.starris.jobs.study.Study;
import dev.starris.jobs.summary.Measure;
import dev.starris.jobs.summary.PointSummary;

/**
 * How many realizations a point gets. Each target follows from the rows below the one before it and
 * from nothing else, so timing, partitions and interruptions cannot change the outcome.
 *
 * @param halfWidthDb the wanted half-width of the 95% interval
 */
public record Targets(int least, int most, double halfWidthDb) {
  /** Aims past the estimate, so that the next look is usually the last. */
  private static final double MARGIN = 1.1;

  /** A small sample may overstate the spread by far. */
  private static final double MOST_GROWTH = 8;

  /** Without {@code stop.interval}, the first target is the study's realizations, and the last. */
  public static Targets of(Study study) {
    int most = Math.toIntExact(study.realizations());
    return study
        .stopRule()
        .map(rule -> new Targets((int) rule.minRealizations(), most, rule.halfWidthDb()))
        .orElseGet(() -> new Targets(most, most, Double.POSITIVE_INFINITY));
  }

  /** The target after these first realizations of a point; their own number if it is finished. */
  public int nextTarget(PointSummary first) {
    int count = Math.toIntExact(first.realizations());
    if (isMetBy(first)) {
      return count;
    }
    double excess = first.halfWidthDb() / halfWidthDb;
    return (int) Math.min(most, Math.ceil(count * Math.min(MOST_GROWTH, MARGIN * excess * excess)));
  }

  /** A point without any design has no mean that more rows could sharpen. */
  public boolean isMetBy(PointSummary rows) {
    return !rows.figures().containsKey(Measure.MEAN_POWER_DBM) || rows.halfWidthDb() <= halfWidthDb;
  }
}
