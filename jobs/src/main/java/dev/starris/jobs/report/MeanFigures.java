package dev.starris.jobs.report;

import dev.starris.jobs.figure.Dash;
import dev.starris.jobs.figure.Figure;
import dev.starris.jobs.figure.Marker;
import dev.starris.jobs.figure.Scale;
import dev.starris.jobs.figure.Series;
import dev.starris.jobs.figure.Series.Mark;
import dev.starris.jobs.figure.Series.Sample;
import dev.starris.jobs.metric.Measure;
import dev.starris.jobs.metric.Statistic;
import dev.starris.jobs.study.ReportSettings;
import dev.starris.jobs.summary.PointSummary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Makes the figure files, which show the mean of each panel's metric and achieved measures. */
final class MeanFigures {
  /** For each objective, axis and kind of traffic. The page has all the others. */
  private static final int MAX_SLICES = 24;

  private final Findings findings;
  private final Overlay overlay;
  private final ReportSettings settings;

  MeanFigures(Findings findings, Overlay overlay, ReportSettings settings) {
    this.overlay = overlay;
    this.findings = findings;
    this.settings = settings;
  }

  /** The texts by their file names. */
  Map<String, String> files(List<Panel> panels) {
    Map<String, String> files = new HashMap<>();
    Map<List<String>, Integer> slices = new HashMap<>();
    for (Panel panel : panels) {
      if (slices.merge(List.of(panel.objective(), panel.column(), panel.traffic()), 1, Integer::sum)
          <= MAX_SLICES) {
        String slice = "-vs-" + panel.column().replace('.', '_') + "-" + panel.caption().slug();
        files.putAll(figure(panel, panel.metric()).files(panel.objective() + slice));
        for (Measure measure : panel.achieved()) {
          files.putAll(figure(panel, measure).files("achieved-" + measure.name() + slice));
        }
      }
    }
    return files;
  }

  private Figure figure(Panel panel, Measure measure) {
    boolean objective = measure.equals(panel.metric());
    List<Series> series = new ArrayList<>();
    List<Series> references = new ArrayList<>();
    panel
        .curves()
        .forEach(
            (curve, stops) -> {
              List<Sample> samples = stops.stream().map(stop -> sample(stop, measure)).toList();
              series.add(
                  curve.series(findings.caveat(panel, curve, measure), panel.joined(), samples));
              if (objective && settings.bounds()) {
                references.add(bound(panel, curve, stops));
              }
            });
    panel.levels().forEach(level -> references.add(line(panel.x(), level, measure)));
    if (objective) {
      overlay.on(panel).forEach(group -> references.add(group.series()));
    }
    references.removeIf(line -> line.samples().stream().allMatch(it -> Double.isNaN(it.y())));
    DoubleStream levels =
        Stream.concat(series.stream(), references.stream())
            .flatMap(curve -> curve.samples().stream())
            .flatMapToDouble(sample -> DoubleStream.of(sample.y(), sample.low(), sample.high()));
    return new Figure(
        settings.title() ? panel.caption().text() : "",
        panel.x(),
        Scale.covering(panel.label(measure).axisTitle(), levels),
        series,
        references,
        findings.notes(panel, measure));
  }

  private Series bound(Panel panel, Curve curve, List<Panel.Stop> stops) {
    Mark mark = panel.joined() ? Mark.NONE : Mark.FILLED;
    List<Sample> samples =
        stops.stream()
            .map(it -> Sample.exact(it.x(), findings.of(it.point()).get(Statistic.BOUND), mark))
            .toList();
    String name = "Proven " + (panel.metric().higherIsBetter() ? "upper" : "lower") + " bound";
    return new Series(name, curve.colour(), Marker.BAR, panel.joined(), Dash.DOTTED, samples);
  }

  /** Across the plot, with its curve's marker at one end so that it can be told in grey. */
  private Series line(Scale x, Panel.Level level, Measure measure) {
    Panel.Stop stop = level.stop();
    Sample mean = sample(stop, measure);
    Sample marked =
        new Sample(stop.x(), mean.y(), Double.NaN, Double.NaN, mean.mark(), mean.ringed());
    Sample far = Sample.exact(stop.x() == x.min() ? x.max() : x.min(), mean.y(), Mark.NONE);
    Curve curve = stop.curve();
    return new Series(
        level.name(), curve.colour(), curve.marker(), true, level.dash(), List.of(far, marked));
  }

  private Sample sample(Panel.Stop stop, Measure measure) {
    PointSummary rows = findings.of(stop.point());
    double low = rows.get(measure, Statistic.CI_LOW);
    return new Sample(
        stop.x(),
        rows.get(measure, Statistic.MEAN),
        Double.isNaN(low) || !settings.bands() ? Double.NEGATIVE_INFINITY : low,
        settings.bands() ? rows.get(measure, Statistic.CI_HIGH) : Double.NaN,
        rows.leavesOut(measure) ? Mark.FILLED : Mark.OPEN,
        rows.heavyTail(measure));
  }
}
