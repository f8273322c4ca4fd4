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
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws how algorithms converge, from the traces in their rows, beside what the others reach. */
record TraceDrawings(Findings findings) {
  static final String TABLE = "convergence.csv";

  /** Empty if no point of the scenario has a trace. */
  Optional<Drawing> convergence(Scenario scenario, Caption caption) {
    List<Point> traced = scenario.points().stream().filter(it -> !trace(it).isEmpty()).toList();
    if (traced.isEmpty()) {
      return Optional.empty();
    }
    int last = traced.stream().mapToInt(point -> trace(point).size()).reduce(2, Math::max);
    Scale x =
        Scale.spanning(
            "Iteration", IntStream.rangeClosed(1, last).mapToObj(i -> (double) i).toList());
    Label label = scenario.label();
    // A slow designer has only the first few realizations, which may be easier or harder than all.
    long fewest = traced.stream().mapToLong(this::rows).min().orElseThrow();
    List<Point> shortest = traced.stream().filter(point -> rows(point) == fewest).toList();
    Set<Long> counts = new HashSet<>();
    List<String> means = new ArrayList<>();
    Map<Curve, Series> curves = new LinkedHashMap<>();
    scenario
        .curves()
        .forEach(
            (curve, point) -> {
              boolean level = trace(point).isEmpty();
              Findings.Part part =
                  level
                      ? findings.beside(point, shortest)
                      : new Findings.Part(Double.NaN, rows(point));
              counts.add(part.rows());
              means.add(curve.name() + " " + part.rows());
              String caveat = LeftOut.caveat(Stream.of(findings.of(point)), point.metric());
              curves.put(
                  curve,
                  curve.series(
                      caveat,
                      true,
                      level ? level(part.mean(), last) : samples(trace(point), last)));
            });
    List<String> notes = new ArrayList<>(label.footnote().stream().toList());
    if (traced.size() < curves.size()) {
      notes.add("Level lines: the final designs of those without a trace.");
    }
    notes.add(
        counts.size() == 1
            ? "Each mean is over " + fewest + " realizations."
            : "The means are over different numbers of realizations: "
                + String.join("; ", means)
                + ".");
    if (traced.stream()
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

  /** Whether the point has a trace from a user's program. */
  boolean isSent(Point point) {
    return point.designer().isPresent() && !trace(point).isEmpty();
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

  /** One that ends early goes on as a level line without markers. */
  private static List<Sample> samples(List<TraceStep> trace, int last) {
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
    if (trace.size() < last) {
      Sample end = samples.get(trace.size() - 1);
      samples.add(new Sample(last, end.y(), end.low(), end.high(), Mark.NONE));
    }
    return samples;
  }

  private List<TraceStep> trace(Point point) {
    return findings.of(point).work().trace();
  }

  private long rows(Point traced) {
    return trace(traced).get(0).rows();
  }

  private static double finite(double level) {
    return Double.isFinite(level) ? level : Double.NaN;
  }
}
