package dev.starris.jobs.report;

import dev.starris.jobs.figure.Scale;
import dev.starris.jobs.figure.Series;
import dev.starris.jobs.figure.Series.Mark;
import dev.starris.jobs.figure.Series.Sample;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.summary.Csv;
import dev.starris.jobs.summary.Label;
import dev.starris.jobs.summary.LeftOut;
import dev.starris.jobs.summary.Summary;
import dev.starris.jobs.summary.TraceStep;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws how designers converge, from the traces in their rows, beside what the others reach. */
final class TraceDrawings {
  static final String TABLE = "convergence.csv";

  private final Findings findings;

  TraceDrawings(Findings findings) {
    this.findings = findings;
  }

  /** Empty if no point of the scenario has a trace. */
  Optional<Drawing> convergence(Scenario scenario, Caption caption) {
    Point longest =
        Collections.max(scenario.points(), Comparator.comparingInt(point -> trace(point).size()));
    if (trace(longest).isEmpty()) {
      return Optional.empty();
    }
    int last = Math.max(2, trace(longest).size());
    Scale x =
        Scale.spanning(
            "Iteration", IntStream.rangeClosed(1, last).mapToObj(i -> (double) i).toList());
    Label label = Label.of(longest);
    List<String> notes = new ArrayList<>(label.footnote().stream().toList());
    Map<Curve, Series> curves = new LinkedHashMap<>();
    scenario
        .curves()
        .forEach(
            (curve, point) -> {
              String caveat = LeftOut.caveat(Stream.of(findings.of(point)), point.metric());
              curves.put(
                  curve,
                  curve.series(
                      caveat,
                      true,
                      trace(point).isEmpty()
                          ? level(findings.meanBeside(point, longest), last)
                          : samples(trace(point))));
            });
    if (scenario.points().stream().anyMatch(point -> trace(point).isEmpty())) {
      notes.add(
          "Level lines: the final designs of those without a trace, on the realizations of "
              + scenario.roles().curve(longest).name()
              + ".");
    }
    if (scenario.points().stream()
        .flatMap(point -> trace(point).stream())
        .anyMatch(step -> step.valid() < step.rows())) {
      notes.add(
          "Filled markers: some designs of this iteration break a rule or a limit, so the mean can look better than that of any valid designs.");
    }
    return Optional.of(
        new Drawing(
            caption,
            x,
            new Drawing.Quantity(label.axisTitle(), false, false),
            curves,
            Map.of(),
            List.of(),
            notes));
  }

  /** Every iteration of every point that has a trace; empty if none has. */
  static Optional<String> table(Summary summary) {
    StringBuilder lines = new StringBuilder();
    for (Summary.Line line : summary.lines()) {
      String point = line.cells().stream().map(Csv::pointCell).collect(Collectors.joining(","));
      List<TraceStep> trace = line.rows().work().trace();
      for (int i = 0; i < trace.size(); i++) {
        TraceStep step = trace.get(i);
        lines.append(
            DoubleStream.of(
                    i + 1,
                    (double) step.rows(),
                    (double) step.running(),
                    (double) step.valid(),
                    step.mean(),
                    step.low(),
                    step.high())
                .mapToObj(Csv::figure)
                .collect(Collectors.joining(",", point + ",", "\n")));
      }
    }
    String header =
        String.join(",", summary.pointColumns())
            + ",iteration,rows,running,valid,mean,ci_low,ci_high\n";
    return lines.isEmpty() ? Optional.empty() : Optional.of(header + lines);
  }

  private static List<Sample> level(double mean, int last) {
    return List.of(
        Sample.exact(1, finite(mean), Mark.OPEN), Sample.exact(last, finite(mean), Mark.OPEN));
  }

  private static List<Sample> samples(List<TraceStep> trace) {
    List<Sample> samples = new ArrayList<>();
    for (TraceStep step : trace) {
      samples.add(
          new Sample(
              samples.size() + 1,
              finite(step.mean()),
              Double.isFinite(step.low()) ? step.low() : Double.NEGATIVE_INFINITY,
              finite(step.high()),
              step.valid() < step.rows() ? Mark.FILLED : Mark.OPEN));
    }
    return samples;
  }

  private List<TraceStep> trace(Point point) {
    return findings.of(point).work().trace();
  }

  private static double finite(double level) {
    return Double.isFinite(level) ? level : Double.NaN;
  }
}
