package dev.starris.jobs.report;

import dev.starris.Iteration;
import dev.starris.jobs.figure.Figure;
import dev.starris.jobs.figure.Scale;
import dev.starris.jobs.figure.Series;
import dev.starris.jobs.figure.Series.Mark;
import dev.starris.jobs.figure.Series.Sample;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.value.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** Figures of power and violation against the outer iteration of Algorithms 1 and 2. */
final class ConvergenceFigures {
  /** Smaller violations are rounding errors, and 0 has no place on a logarithmic axis. */
  private static final double MIN_VIOLATION = 1e-16;

  private ConvergenceFigures() {}

  /**
   * Two figures for each scenario, by their file names.
   *
   * @param traces each point's subproblems on one realization, none of them empty
   * @param compared the columns whose values share a figure
   */
  static Map<String, String> files(Map<Point, List<Iteration>> traces, List<String> compared) {
    Map<String, String> files = new HashMap<>();
    Panels.captions(Scenarios.of(traces.keySet(), compared))
        .forEach(
            (scenario, caption) -> {
              List<Series> power =
                  series(scenario, traces, step -> Numbers.dbmOfWatts(step.powerWatts()));
              List<Series> violation =
                  series(scenario, traces, step -> Math.max(MIN_VIOLATION, step.violation()));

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
    return scenario.curves().entrySet().stream()
        .map(
            it ->
                it.getKey()
                    .series(
                        "",
                        true,
                        samples(Objects.requireNonNull(traces.get(it.getValue())), measure)))
        .toList();
  }

  /** An outer iteration's subproblems lead up evenly to its marker. */
  private static List<Sample> samples(List<Iteration> trace, ToDoubleFunction<Iteration> measure) {
    List<Sample> samples = new ArrayList<>();
    for (Iteration end : outerIterations(trace)) {
      for (Iteration step : trace.subList(samples.size(), samples.size() + end.inner())) {
        samples.add(
            Sample.exact(
                end.outer() - 1 + (double) step.inner() / end.inner(),
                measure.applyAsDouble(step),
                step.inner() == end.inner() ? Mark.OPEN : Mark.NONE));
      }
    }
    return samples;
  }

  /** The last subproblem of each. */
  static List<Iteration> outerIterations(List<Iteration> trace) {
    Map<Integer, Iteration> last = new TreeMap<>();
    trace.forEach(step -> last.put(step.outer(), step));
    return List.copyOf(last.values());
  }

  private static DoubleStream levels(List<Series> series) {
    return series.stream().flatMap(curve -> curve.samples().stream()).mapToDouble(Sample::y);
  }

  private static Figure figure(Caption caption, Scale y, List<Series> series) {
    double last =
        series.stream()
            .flatMap(curve -> curve.samples().stream())
            .mapToDouble(Sample::x)
            .max()
            .orElseThrow();
    List<Double> iterations = DoubleStream.iterate(0, x -> x <= last, x -> x + 1).boxed().toList();
    return new Figure(
        caption.text(),
        Scale.spanning("Outer iteration", iterations),
        y,
        series,
        List.of(),
        List.of());
  }
}
