package dev.starris.jobs.report;

import dev.starris.jobs.figure.Figure;
import dev.starris.jobs.figure.Scale;
import dev.starris.jobs.figure.Series;
import dev.starris.jobs.figure.Series.Mark;
import dev.starris.jobs.figure.Series.Sample;
import dev.starris.jobs.summary.Measure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The figure files of mean power. */
final class PowerFigures {
  /** For each axis and kind of traffic. The page has all the others. */
  private static final int MOST_SLICES = 24;

  private final Findings findings;
  private final Overlay overlay;

  PowerFigures(Findings findings, Overlay overlay) {
    this.overlay = overlay;
    this.findings = findings;
  }

  /** The texts by their file names. */
  Map<String, String> files(List<Panel> panels) {
    Map<String, String> files = new HashMap<>();
    Map<List<String>, Integer> slices = new HashMap<>();
    for (Panel panel : panels) {
      if (slices.merge(List.of(panel.column(), panel.traffic()), 1, Integer::sum) <= MOST_SLICES) {
        String stem = "power-vs-" + panel.column() + "-" + panel.caption().slug();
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
            (scheme, stops) ->
                series.add(
                    Look.of(scheme)
                        .series(panel.joined(), stops.stream().map(this::sample).toList())));
    List<Series> references = overlay.on(panel).stream().map(Overlay.Group::series).toList();
    DoubleStream levels =
        Stream.concat(series.stream(), references.stream())
            .flatMap(curve -> curve.samples().stream())
            .flatMapToDouble(sample -> DoubleStream.of(sample.y(), sample.low(), sample.high()));
    return new Figure(
        panel.caption().text(),
        panel.x(),
        Scale.covering("Mean transmit power (dBm)", levels),
        series,
        references,
        findings.notes(panel));
  }

  private Sample sample(Panel.Stop stop) {
    double low = findings.figure(stop.point(), Measure.CI_LOW_DBM);
    return new Sample(
        stop.x(),
        findings.figure(stop.point(), Measure.MEAN_POWER_DBM),
        Double.isNaN(low) ? Double.NEGATIVE_INFINITY : low,
        findings.figure(stop.point(), Measure.CI_HIGH_DBM),
        findings.of(stop.point()).withoutDesign() > 0 ? Mark.HOLLOW : Mark.FILLED,
        findings.of(stop.point()).heavyTail());
  }
}
