package dev.starris.jobs.report;

import dev.starris.jobs.figure.Figure;
import dev.starris.jobs.figure.Scale;
import dev.starris.jobs.figure.Series;
import dev.starris.jobs.figure.Series.Mark;
import dev.starris.jobs.figure.Series.Sample;
import dev.starris.jobs.metric.Metric;
import dev.starris.jobs.metric.Statistic;
import dev.starris.jobs.summary.PointSummary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Makes the figure files, which show the mean of each panel's metric. */
final class MeanFigures {
  /** For each objective, axis and kind of traffic. The page has all the others. */
  private static final int MAX_SLICES = 24;

  private final Findings findings;
  private final Overlay overlay;

  MeanFigures(Findings findings, Overlay overlay) {
    this.overlay = overlay;
    this.findings = findings;
  }

  /** The texts by their file names. */
  Map<String, String> files(List<Panel> panels) {
    Map<String, String> files = new HashMap<>();
    Map<List<String>, Integer> slices = new HashMap<>();
    for (Panel panel : panels) {
      if (slices.merge(
              List.of(panel.metric().name(), panel.column(), panel.traffic()), 1, Integer::sum)
          <= MAX_SLICES) {
        String stem =
            panel.metric().name() + "-vs-" + panel.column() + "-" + panel.caption().slug();
        files.putAll(figure(panel).files(stem));
      }
    }
    return files;
  }

  private Figure figure(Panel panel) {
    List<Series> series = new ArrayList<>();
    panel
        .curves()
        .forEach(
            (curve, stops) ->
                series.add(
                    curve.series(panel.joined(), stops.stream().map(this::sample).toList())));
    List<Series> references = overlay.on(panel).stream().map(Overlay.Group::series).toList();
    DoubleStream levels =
        Stream.concat(series.stream(), references.stream())
            .flatMap(curve -> curve.samples().stream())
            .flatMapToDouble(sample -> DoubleStream.of(sample.y(), sample.low(), sample.high()));
    Metric metric = panel.metric();
    return new Figure(
        panel.caption().text(),
        panel.x(),
        Scale.covering("Mean %s (%s)".formatted(metric.title(), metric.unit().symbol()), levels),
        series,
        references,
        findings.notes(panel));
  }

  private Sample sample(Panel.Stop stop) {
    PointSummary rows = findings.of(stop.point());
    double low = rows.get(Statistic.CI_LOW);
    return new Sample(
        stop.x(),
        rows.get(Statistic.MEAN),
        Double.isNaN(low) ? Double.NEGATIVE_INFINITY : low,
        rows.get(Statistic.CI_HIGH),
        rows.withoutDesign() > 0 ? Mark.HOLLOW : Mark.FILLED,
        rows.heavyTail());
  }
}
