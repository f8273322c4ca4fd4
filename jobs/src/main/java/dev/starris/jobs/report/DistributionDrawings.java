package dev.starris.jobs.report;

import dev.starris.jobs.figure.Scale;
import dev.starris.jobs.figure.Series;
import dev.starris.jobs.figure.Series.Mark;
import dev.starris.jobs.figure.Series.Sample;
import dev.starris.jobs.metric.Measure;
import dev.starris.jobs.metric.Metric;
import dev.starris.jobs.metric.Unit;
import dev.starris.jobs.summary.Label;
import dev.starris.jobs.summary.LeftOut;
import dev.starris.jobs.summary.Outage;
import dev.starris.jobs.summary.PointSummary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Draws a scenario along the level of its objective: the share of rows that lie below, or miss, it.
 */
record DistributionDrawings(Findings findings) {
  private static final int MARKERS = 6;

  /** The cumulative distribution. A row without a design is worse than every level. */
  Drawing distribution(Scenario scenario, Caption caption) {
    boolean higherIsBetter = scenario.lead().metric().higherIsBetter();
    return drawing(
        scenario,
        caption,
        new Drawing.Quantity("Cumulative probability", false, true),
        higherIsBetter ? outage -> outage : Outage::complement);
  }

  Drawing outage(Scenario scenario, Caption caption) {
    return drawing(
        scenario,
        caption,
        new Drawing.Quantity("Outage probability", true, true),
        outage -> outage);
  }

  private Drawing drawing(
      Scenario scenario, Caption caption, Drawing.Quantity y, UnaryOperator<Outage> counted) {
    Label label = scenario.label();
    Metric metric = scenario.lead().metric();
    Map<Curve, Series> curves = new LinkedHashMap<>();
    List<String> notes = new ArrayList<>(label.footnote().stream().toList());
    List<String> lacking = new ArrayList<>();
    scenario
        .curves()
        .forEach(
            (curve, point) -> {
              PointSummary rows = findings.of(point);
              List<Outage> steps = Outage.atEachLevel(rows).stream().map(counted).toList();
              String caveat = LeftOut.caveat(Stream.of(rows), Measure.TARGETS_MET);
              curves.put(
                  curve,
                  curve
                      .series(caveat, true, samples(steps, y.logarithmic()))
                      .inSteps(metric.higherIsBetter()));
              if (rows.withoutDesign() > 0) {
                lacking.add(
                    curve.name()
                        + " "
                        + LeftOut.percent(rows.withoutDesign() / (double) rows.realizations()));
              }
            });
    if (!lacking.isEmpty()) {
      notes.add(
          "Realizations without a design miss every level: " + String.join(", ", lacking) + ".");
    }
    DoubleStream levels =
        curves.values().stream().flatMap(it -> it.samples().stream()).mapToDouble(Sample::x);
    Scale range = Scale.covering(Unit.titled(label.heading(), metric.unit().symbol()), levels);
    // Along x, the labels of the ticks need room side by side.
    Scale x = Scale.between(range.title(), range.min(), range.max(), false);
    return new Drawing(caption, x, y, curves, Map.of(), List.of(), notes);
  }

  /** A marker stands wherever the curve has climbed or fallen by another part of the axis. */
  private static List<Sample> samples(List<Outage> steps, boolean logarithmic) {
    List<Sample> samples = new ArrayList<>();
    double lastPart = Double.NaN;
    for (Outage step : steps) {
      double height =
          logarithmic
              ? Math.log((double) step.missed()) / Math.log((double) step.rows())
              : step.share();
      double part = Math.floor(MARKERS * height + 0.5);
      Mark mark = part != lastPart && Double.isFinite(lastPart) ? Mark.OPEN : Mark.NONE;
      samples.add(new Sample(step.threshold(), step.share(), step.low(), step.high(), mark));
      lastPart = part;
    }
    return samples;
  }
}
