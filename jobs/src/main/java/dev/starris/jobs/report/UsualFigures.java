package dev.starris.jobs.report;

import dev.starris.jobs.metric.Measure;
import dev.starris.jobs.metric.Reported;
import dev.starris.jobs.metric.Statistic;
import dev.starris.jobs.study.ReportSettings;
import dev.starris.jobs.summary.PointSummary;
import dev.starris.jobs.summary.Work;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The figures of a study that names none. */
final class UsualFigures {
  /** For each objective, axis and kind of traffic. The page has all the others. */
  private static final int MAX_SLICES = 24;

  private final Findings findings;
  private final PanelDrawings panelDrawings;
  private final DistributionDrawings distributions;
  private final ReportSettings settings;
  private final Map<String, String> files = new HashMap<>();

  UsualFigures(Findings findings, Overlay overlay, ReportSettings settings) {
    this.panelDrawings = new PanelDrawings(findings, overlay);
    this.distributions = new DistributionDrawings(findings);
    this.findings = findings;
    this.settings = settings;
  }

  /** The texts by their file names. */
  Map<String, String> files(List<Panel> panels, List<Scenario> scenarios) {
    Map<List<String>, Integer> slices = new HashMap<>();
    for (Panel panel : panels) {
      if (slices.merge(List.of(panel.objective(), panel.column(), panel.traffic()), 1, Integer::sum)
          <= MAX_SLICES) {
        addMeans(panel);
      }
    }
    Set<List<String>> drawn = new HashSet<>();
    Panels.captions(scenarios)
        .forEach(
            (scenario, caption) -> {
              if (drawn.add(List.of(scenario.objective(), scenario.traffic()))) {
                String slice = "-of-" + scenario.objective() + "-" + caption.slug();
                addWithNumbers(
                    "distribution" + slice, distributions.distribution(scenario, caption));
                addWithNumbers("outage" + slice, distributions.outage(scenario, caption));
              }
            });
    return files;
  }

  /** A figure for each of the first scenarios in which a designer has sent traces. */
  UsualFigures withConvergence(List<Scenario> scenarios) {
    Map<List<String>, Integer> slices = new HashMap<>();
    Panels.captions(scenarios)
        .forEach(
            (scenario, caption) ->
                new TraceDrawings(findings)
                    .convergence(scenario, caption)
                    .filter(
                        it ->
                            slices.merge(
                                    List.of(scenario.objective(), scenario.traffic()),
                                    1,
                                    Integer::sum)
                                <= MAX_SLICES)
                    .ifPresent(
                        it -> add(scenario.objective() + "-vs-iteration-" + caption.slug(), it)));
    return this;
  }

  private void addMeans(Panel panel) {
    String slice = "-vs-" + panel.column().replace('.', '_') + "-" + panel.caption().slug();
    add(panel.objective() + slice, panelDrawings.mean(panel, panel.metric()));
    for (Measure measure : panel.achieved()) {
      add("achieved-" + measure.name() + slice, panelDrawings.mean(panel, measure));
    }
    List<PointSummary> theirs =
        panel.stops().stream()
            .map(Panel.Stop::point)
            .filter(point -> point.designer().isPresent())
            .map(findings::of)
            .toList();
    List<Reported> told = new ArrayList<>(Work.extrasOf(theirs.stream()));
    if (theirs.stream().anyMatch(rows -> rows.get(Reported.TIME, Statistic.P50) > 0)) {
      told.add(Reported.TIME);
    }
    told.forEach(
        measure -> addWithNumbers(measure.name() + slice, panelDrawings.mean(panel, measure)));
  }

  private void addWithNumbers(String stem, Drawing drawing) {
    add(stem, drawing);
    files.put(stem + ".csv", drawing.csv(drawing.curves().values()));
  }

  private void add(String stem, Drawing drawing) {
    files.putAll(drawing.figure(settings).files(stem));
  }
}
