package dev.starris.jobs.report;

import dev.starris.Iteration;
import dev.starris.jobs.figure.Figure;
import dev.starris.jobs.figure.Scale;
import dev.starris.jobs.figure.Series;
import dev.starris.jobs.figure.Series.Sample;
import dev.starris.jobs.study.Point;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** Figures of power and violation against the outer iteration of Algorithms 1 and 2. */
final class ConvergenceFigures {
  /** Smaller violations are rounding errors, and 0 has no place on a logarithmic axis. */
  private static final double LEAST_VIOLATION = 1e-16;

  private ConvergenceFigures() {}

  /**
   * Two figures for each scenario, by their file names.
   *
   * @param traces each point's outer iterations on one realization, none of them empty
   */
  static Map<String, String> files(Map<Point, List<Iteration>> traces) {
    Map<String, String> files = new HashMap<>();
    Panels.captions(Scenario.group(traces.keySet()))
        .forEach(
            (scenario, caption) -> {
              List<Series> power =
                  series(scenario, traces, step -> 10 * Math.log10(step.powerWatts()) + 30);
              List<Series> violation =
                  series(scenario, traces, step -> Math.max(LEAST_VIOLATION, step.violation()));
              files.putAll(
                  figure(caption, Scale.covering("Transmit power (dBm)", levels(power)), power)
                      .files("power-vs-iteration-" + caption.slug()));
              files.putAll(
                  figure(
                          caption,
                          Scale.decades("Constraint violation", levels(violation)),
                          violation)
                      .files("violation-vs-iteration-" + caption.slug()));
            });
    return files;
  }

  private static List<Series> series(
      Scenario scenario, Map<Point, List<Iteration>> traces, ToDoubleFunction<Iteration> measure) {
    return scenario.points().stream()
        .map(
            point -> {
              List<Sample> samples =
                  traces.getOrDefault(point, List.of()).stream()
                      .map(step -> Sample.exact(step.outer(), measure.applyAsDouble(step)))
                      .toList();
              return Look.of(Scenario.scheme(point)).series(true, samples);
            })
        .toList();
  }

  private static DoubleStream levels(List<Series> series) {
    return series.stream().flatMap(curve -> curve.samples().stream()).mapToDouble(Sample::y);
  }

  private static Figure figure(Caption caption, Scale y, List<Series> series) {
    List<Double> iterations =
        series.stream()
            .flatMap(curve -> curve.samples().stream())
            .map(Sample::x)
            .distinct()
            .sorted()
            .toList();
    return new Figure(
        caption.text(), Scale.spanning("Outer iteration", iterations), y, series, List.of());
  }
}
