package dev.starris.jobs.study;

import dev.starris.jobs.metric.Measure;
import java.util.List;
import java.util.Optional;

/**
 * A figure that a study asks for.
 *
 * @param name of its files
 * @param quantity whose mean is plotted; empty for the objective
 * @param along the column on the x axis; empty to take the first that is swept
 * @param where what all its points have in common
 * @param curves in the order of the legend; none for all that there are
 * @param threshold of an outage; empty to run along the threshold
 * @param title empty for the usual one
 * @param notes whether the remarks on its points stand below it
 */
public record FigureSettings(
    String name,
    Plot plot,
    Optional<Measure> quantity,
    Optional<String> along,
    Selection where,
    List<Line> curves,
    Optional<Threshold> threshold,
    Optional<String> title,
    boolean notes,
    Side x,
    Side y) {

  /** What a figure shows. */
  public enum Plot {
    MEAN,
    OUTAGE,
    DISTRIBUTION,
    CONVERGENCE
  }

  /**
   * An entry of the legend.
   *
   * @param bound whether it is the proven bound of its points, and not their result
   * @param name empty for the usual one
   */
  public record Line(Selection points, boolean bound, Optional<String> name) {}

  /** A level of the objective. Its symbol is empty if none was typed. */
  public record Threshold(double level, String symbol) {}

  /** How an axis differs from the usual. A limit that is not given is NaN. */
  public record Side(Optional<String> label, double from, double to, Optional<Boolean> log) {}

  /**
   * Whether the x axis is a column of the points, and not the objective's level or the iteration.
   */
  public boolean runsAlongAColumn() {
    return plot == Plot.MEAN || threshold.isPresent();
  }
}
