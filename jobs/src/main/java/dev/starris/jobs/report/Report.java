package dev.starris.jobs.report;

import dev.starris.jobs.overlay.OverlayFile;
import dev.starris.jobs.store.DerivedFolder;
import dev.starris.jobs.store.ResultFolder;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.ReportSettings;
import dev.starris.jobs.study.Study;
import dev.starris.jobs.summary.Aggregates;
import dev.starris.jobs.summary.Pass;
import dev.starris.jobs.summary.Summary;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes the page, the differences between curves and the figures of a result folder. */
public final class Report {
  public static final String PAGE = "report.html";
  public static final String FIGURES = "figures";
  private static final String DIFFERENCES = "differences.csv";

  private final Map<String, Point> points;
  private final ReportSettings settings;
  private final Layout layout;
  private final List<Scenario> scenarios;

  /** The report on a folder in which these points, given by their ids, have rows. */
  public Report(Map<String, Point> points, ReportSettings settings) {
    this.points = points;
    this.settings = settings;
    layout = layout(points.values(), settings);
    scenarios = Scenarios.of(points.values(), layout);
  }

  private static Layout layout(Collection<Point> points, ReportSettings settings) {
    List<List<String>> together =
        points.stream().flatMap(point -> point.together().stream()).distinct().toList();
    return new Layout(points, settings.compare(), together);
  }

  /** Empty if some plot of this study will show a point of the file. */
  public static Optional<String> overlayWarning(Study study, OverlayFile file) {
    Overlay overlay = new Overlay(file.points());
    List<Panel> panels =
        Panels.of(Scenarios.of(study.points(), layout(study.points(), study.report())));
    if (panels.stream().anyMatch(panel -> !overlay.on(panel).isEmpty())) {
      return Optional.empty();
    }
    List<String> axes = panels.stream().map(Panel::column).distinct().toList();
    return Optional.of(
        "no line of report.overlay.file fits a plot of this study. A line needs a value of %s within the study's range, and must agree with the study and with report.overlay.where in its other columns."
            .formatted(String.join(" or ", axes)));
  }

  /** The pass over the rows that finds all that the summary and the report need. */
  public Pass pass() {
    return new Pass(scenarios.stream().map(Comparison::wanted).flatMap(List::stream).toList());
  }

  public Summary summary(Aggregates found) {
    return Summary.of(points, found.points());
  }

  public void write(ResultFolder folder, Summary summary, Aggregates found) throws IOException {
    List<Comparison> comparisons =
        scenarios.stream().map(scenario -> Comparison.of(scenario, found)).toList();
    List<Panel> panels = Panels.of(scenarios);
    Overlay overlay =
        new Overlay(
            settings.overlay().isEmpty()
                ? List.of()
                : OverlayFile.pointsFor(folder, settings.overlay().get()));
    String location = folder.files().displayName();
    String title = location.substring(location.lastIndexOf('/') + 1);
    folder.writeDerived(DIFFERENCES, DifferencesCsv.of(summary, layout, comparisons));
    folder.writeDerived(
        PAGE,
        Page.html(
            title,
            new PageData(summary, comparisons, panels, overlay, folder.manifest(), settings)));
    DerivedFolder.replace(
        folder, FIGURES, new MeanFigures(new Findings(summary), overlay, settings).files(panels));
  }
}
