package dev.starris.jobs.study;

import java.util.List;
import java.util.Optional;

/**
 * How a study wants its results shown.
 *
 * @param compare the columns in which the curves of a chart, and the points of a pair, differ
 * @param bounds whether the figures draw the proven bounds
 * @param bands whether they draw the 95% intervals
 * @param title whether they have a title
 * @param overlay empty unless they draw reference points
 * @param figures those that take the place of the usual ones, if there are any
 */
public record ReportSettings(
    List<String> compare,
    boolean bounds,
    boolean bands,
    boolean title,
    Optional<OverlaySettings> overlay,
    List<FigureSettings> figures) {
  public static final ReportSettings DEFAULTS = ReportKeys.settings(new Draft(List.of()));

  /**
   * Those of a study that {@link Study#render} wrote.
   *
   * @param overrides each as {@code KEY=VALUE}, for a key of the report
   */
  public static ReportSettings of(String rendered, List<String> overrides) {
    return ReportKeys.settings(rendered, overrides);
  }
}
