package dev.starris.jobs.report;

import dev.starris.jobs.metric.Reported;
import dev.starris.jobs.overlay.OverlayFile;
import dev.starris.jobs.store.DerivedFolder;
import dev.starris.jobs.store.ResultFolder;
import dev.starris.jobs.study.FigureSettings;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.ReportSettings;
import dev.starris.jobs.study.Study;
import dev.starris.jobs.summary.Aggregates;
import dev.starris.jobs.summary.Pass;
import dev.starris.jobs.summary.PointPair;
import dev.starris.jobs.summary.Summary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Writes the page, the differences between curves and the figures of a result folder. */
public final class Report {
  public static final String PAGE = "report.html";
  public static final String FIGURES = "figures";
  private static final String DIFFERENCES = "differences.csv";

  private final Map<String, Point> points;
  private final ReportSettings settings;
  private final ColumnRoles roles;
  private final List<Scenario> scenarios;
  private final List<PointPair> controls;

  /** The report on a folder in which these points, given by their ids, have rows. */
  public Report(Map<String, Point> points, ReportSettings settings) {
    this.points = points;
    this.settings = settings;
    roles = roles(points.values(), settings);
    scenarios = Scenarios.of(points.values(), roles);
    controls = Controls.of(points.values());
  }

  private static ColumnRoles roles(Collection<Point> points, ReportSettings settings) {
    return new ColumnRoles(points, ParameterCurves.leavingAnAxis(points, settings.compare()));
  }

  /** A line for each reason why points of the file will be missing from this study's plots. */
  public static Optional<String> overlayWarning(Study study, OverlayFile file) {
    List<Panel> panels =
        Panels.of(Scenarios.of(study.points(), roles(study.points(), study.report())));
    return OverlayWarnings.of(file, panels).stream().reduce((one, next) -> one + "\n  " + next);
  }

  /** What will be missing from the figures that the study names, as far as its points tell. */
  public static List<String> figureWarnings(Study study) {
    List<String> warnings = new ArrayList<>();
    for (FigureSettings figure : study.report().figures()) {
      FigurePoints points = new FigurePoints(figure, study.points(), warnings::add);
      if (figure.runsAlongAColumn()) {
        points.panel(study.report().compare());
      }
    }
    return warnings;
  }

  /** The pass over the rows that finds all that the summary and the report need. */
  public Pass pass() {
    List<PointPair> pairs = new ArrayList<>(controls);
    scenarios.forEach(scenario -> pairs.addAll(Comparison.wanted(scenario)));
    Pass pass = new Pass(pairs);
    return points.values().stream().anyMatch(point -> point.designer().isPresent())
            || settings.figures().stream().anyMatch(Report::showsWork)
        ? pass.withWork()
        : pass;
  }

  private static boolean showsWork(FigureSettings figure) {
    return figure.plot() == FigureSettings.Plot.CONVERGENCE
        || figure.quantity().filter(Reported.TIME::equals).isPresent();
  }

  public Summary summary(Aggregates found) {
    return Summary.of(points, found.points(), found.adjustedMeans(controls));
  }

  /** Returns the warnings on reference points and figures, which the page shows too. */
  public List<String> write(ResultFolder folder, Summary summary, Aggregates found)
      throws IOException {
    List<Comparison> comparisons =
        scenarios.stream().map(scenario -> Comparison.of(scenario, found)).toList();
    List<Panel> panels = Panels.of(scenarios);
    OverlayFile file =
        settings.overlay().isEmpty()
            ? OverlayFile.NONE
            : OverlayFile.forReport(folder, settings.overlay().get());
    Overlay overlay = new Overlay(file.points());
    Set<String> warnings = new LinkedHashSet<>(OverlayWarnings.of(file, panels));
    Findings findings = new Findings(summary, found);
    Map<String, String> named =
        new NamedFigures(findings, overlay, settings, warnings::add).files(points.values());
    String location = folder.files().displayName();
    String title = location.substring(location.lastIndexOf('/') + 1);
    folder.writeDerived(DIFFERENCES, DifferencesCsv.of(summary, findings, roles, comparisons));
    // Along the iterations, every parameter makes curves.
    List<String> byParameters = ParameterCurves.all(points.values(), settings.compare());
    UsualFigures usual = new UsualFigures(findings, overlay, settings);
    Map<String, Drawing> convergence =
        usual.convergence(Scenarios.of(points.values(), byParameters));
    PageData page =
        new PageData(findings, comparisons, panels, overlay, folder.manifest(), settings);
    page.addWarnings(List.copyOf(warnings));
    named.forEach((name, text) -> page.addFigure("figures", name, name, text));
    convergence.forEach(
        (stem, drawing) ->
            drawing
                .figure(settings)
                .files(stem)
                .forEach(
                    (name, text) -> page.addFigure("work", drawing.caption().text(), name, text)));
    folder.writeDerived(PAGE, Page.html(title, page));
    Map<String, String> figures =
        new HashMap<>(
            settings.figures().isEmpty() ? usual.files(panels, scenarios, convergence) : named);
    TraceDrawings.table(summary)
        .ifPresent(table -> figures.putIfAbsent(TraceDrawings.TABLE, table));
    DerivedFolder.replace(folder, FIGURES, figures);
    return List.copyOf(warnings);
  }
}
