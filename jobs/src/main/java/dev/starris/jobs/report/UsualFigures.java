package dev.starris.jobs.report;

import dev.starris.jobs.metric.Measure;
import dev.starris.jobs.study.ReportSettings;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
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
  Map<String, String> files(
      List<Panel> panels, List<Scenario> scenarios, Map<String, Drawing> convergence) {
    convergence.forEach(this::addWithNumbers);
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

  /** By their stems, for the first scenarios in which a designer has sent traces. */
  Map<String, Drawing> convergence(List<Scenario> scenarios) {
    Map<String, Drawing> drawings = new LinkedHashMap<>();
    Map<List<String>, Integer> slices = new HashMap<>();
    TraceDrawings traces = new TraceDrawings(findings);
    Panels.captions(scenarios)
        .forEach(
            (scenario, caption) -> {
              if (scenario.points().stream().anyMatch(traces::isSent)
                  && slices.merge(
                          List.of(scenario.objective(), scenario.traffic()), 1, Integer::sum)
                      <= MAX_SLICES) {
                drawings.put(
                    scenario.objective() + "-vs-iteration-" + caption.slug(),
                    traces.convergence(scenario, caption).orElseThrow());
              }
            });
    return drawings;
  }

  private void addMeans(Panel panel) {
    String slice = "-vs-" + panel.column().replace('.', '_') + "-" + panel.caption().slug();
    add(panel.objective() + slice, panelDrawings.mean(panel, panel.metric()));
    for (Measure measure : panel.achieved()) {
      add("achieved-" + measure.name() + slice, panelDrawings.mean(panel, measure));
    }
    for (Measure measure : findings.work(panel)) {
      addWithNumbers(measure.name() + slice, panelDrawings.mean(panel, measure));
    }
  }

  private void addWithNumbers(String stem, Drawing drawing) {
    add(stem, drawing);
    files.put(stem + ".csv", drawing.csv(drawing.curves().values()));
  }

  private void add(String stem, Drawing drawing) {
    files.putAll(drawing.figure(settings).files(stem));
  }
}
