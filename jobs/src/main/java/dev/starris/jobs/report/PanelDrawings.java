package dev.starris.jobs.report;

import dev.starris.jobs.figure.Dash;
import dev.starris.jobs.figure.Marker;
import dev.starris.jobs.figure.Scale;
import dev.starris.jobs.figure.Series;
import dev.starris.jobs.figure.Series.Mark;
import dev.starris.jobs.figure.Series.Sample;
import dev.starris.jobs.metric.Measure;
import dev.starris.jobs.metric.Reported;
import dev.starris.jobs.metric.Statistic;
import dev.starris.jobs.metric.Unit;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.value.Numbers;
import dev.starris.jobs.summary.Outage;
import dev.starris.jobs.summary.PointSummary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Draws a panel: one number for each point, with its interval, along one of the study's axes. */
record PanelDrawings(Findings findings, Overlay overlay) {

  Drawing mean(Panel panel, Measure measure) {
    boolean time = measure.equals(Reported.TIME);
    Function<Panel.Stop, Sample> sample = stop -> findings.sample(stop.x(), stop.point(), measure);
    Map<Curve, Series> bounds = new LinkedHashMap<>();
    List<Series> references = levels(panel, sample);
    if (measure.equals(panel.metric())) {
      panel.curves().forEach((curve, stops) -> bounds.put(curve, bound(panel, curve, stops)));
      overlay.on(panel).forEach(group -> references.add(group.series()));
    }
    Map<Curve, Series> curves = curves(panel, measure, sample);
    if (measure instanceof Reported) {
      // Only programs send extra numbers, and stored designs have no time.
      curves
          .values()
          .removeIf(curve -> curve.samples().stream().allMatch(it -> Double.isNaN(it.y())));
    }
    return new Drawing(
        panel.caption(),
        panel.x(),
        new Drawing.Quantity(panel.label(measure).axisTitle(), time, false),
        curves,
        bounds,
        references,
        new PanelNotes(findings, panel).of(measure));
  }

  /** At the nearest threshold, at or below this one, at which every point's outage is exact. */
  Drawing outage(Panel panel, double asked) {
    Unit unit = panel.metric().unit();
    double threshold =
        panel.stops().stream()
            .mapToDouble(
                stop -> findings.of(stop.point()).distribution().exactThreshold(asked, unit))
            .min()
            .orElseThrow();
    Function<Panel.Stop, Sample> sample = stop -> outage(stop, threshold);
    String level = (Numbers.plain(threshold) + " " + unit.symbol()).strip().replaceFirst("^-", "−");
    return new Drawing(
        panel.caption(),
        panel.x(),
        new Drawing.Quantity("Outage probability at " + level, true, true),
        // An outage leaves out only errors, as the share of targets met does.
        curves(panel, Measure.TARGETS_MET, sample),
        Map.of(),
        levels(panel, sample),
        new PanelNotes(findings, panel).ofOutage(threshold));
  }

  /** The measure says which rows the samples leave out. */
  private Map<Curve, Series> curves(
      Panel panel, Measure measure, Function<Panel.Stop, Sample> sample) {
    Map<Curve, Series> curves = new LinkedHashMap<>();
    panel
        .curves()
        .forEach(
            (curve, stops) ->
                curves.put(
                    curve,
                    curve.series(
                        findings.caveat(panel, curve, measure),
                        panel.joined(),
                        stops.stream().map(sample).toList())));
    return curves;
  }

  /** The mean bound of a few realizations is no bound on an adjusted mean. */
  private double bound(Point point) {
    return findings.adjusted(point, point.metric()).isPresent()
        ? Double.NaN
        : findings.of(point).get(Statistic.BOUND);
  }

  private Series bound(Panel panel, Curve curve, List<Panel.Stop> stops) {
    Mark mark = panel.joined() ? Mark.NONE : Mark.FILLED;
    List<Sample> samples =
        stops.stream().map(it -> Sample.exact(it.x(), bound(it.point()), mark)).toList();
    String name = "Proven " + (panel.metric().higherIsBetter() ? "upper" : "lower") + " bound";
    return new Series(name, curve.colour(), Marker.BAR, panel.joined(), Dash.DOTTED, samples);
  }

  /**
   * Lines across the plot, each with its curve's marker at one end so that it can be told in grey.
   */
  private static List<Series> levels(Panel panel, Function<Panel.Stop, Sample> sample) {
    List<Series> lines = new ArrayList<>();
    Scale x = panel.x();
    for (Panel.Level level : panel.levels()) {
      Panel.Stop stop = level.stop();
      Sample own = sample.apply(stop);
      Sample marked =
          new Sample(stop.x(), own.y(), Double.NaN, Double.NaN, own.mark(), own.ringed());
      Sample far = Sample.exact(stop.x() == x.min() ? x.max() : x.min(), own.y(), Mark.NONE);
      Curve curve = stop.curve();
      lines.add(
          new Series(
              level.name(),
              curve.colour(),
              curve.marker(),
              true,
              level.dash(),
              List.of(far, marked)));
    }
    return lines;
  }

  private Sample outage(Panel.Stop stop, double threshold) {
    PointSummary rows = findings.of(stop.point());
    Outage outage = Outage.at(threshold, rows);
    return new Sample(
        stop.x(),
        outage.share(),
        outage.low(),
        outage.high(),
        rows.errors() > 0 ? Mark.FILLED : Mark.OPEN);
  }
}
