package dev.starris.jobs.report;

import dev.starris.Iteration;
import dev.starris.jobs.row.LocalRows;
import dev.starris.jobs.row.RowSolver;
import dev.starris.jobs.row.RowStatus;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.summary.Csv;
import dev.starris.jobs.summary.PointTable;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Solves rows with their traces, and writes how the paper's algorithms converged on them. */
public final class ConvergenceStudy {
  public static final String FILE = "convergence.csv";

  private record Trace(Point point, long realization, List<Iteration> steps, RowStatus status) {}

  private final List<Point> points;
  private final long realizations;
  private final PointTable table;
  private long errors;

  public ConvergenceStudy(List<Point> points, long realizations) {
    this.points = points;
    this.realizations = realizations;
    this.table = new PointTable(points);
  }

  /**
   * Writes the outer iterations of every realization as a table, and those of one as figures.
   *
   * @param compared the columns whose values share a figure
   * @return whether that one had any
   */
  public boolean writeTo(Path folder, long plotted, List<String> compared) throws IOException {
    Map<Point, List<Iteration>> curves = new HashMap<>();
    try (PrintWriter csv = new PrintWriter(Files.newBufferedWriter(folder.resolve(FILE)))) {
      csv.print("realization," + String.join(",", table.names()));
      csv.print(",outer,inner_iterations,power_w,objective_w,violation\n");
      new LocalRows<>(points, ConvergenceStudy::trace)
          .solve(
              0,
              realizations,
              Runtime.getRuntime().availableProcessors(),
              traces -> {
                for (Trace trace : traces) {
                  if (trace.status == RowStatus.ERROR) {
                    errors++;
                    continue;
                  }
                  ConvergenceFigures.outerIterations(trace.steps)
                      .forEach(step -> csv.print(line(trace, step)));
                  if (trace.realization == plotted && !trace.steps.isEmpty()) {
                    curves.put(trace.point, trace.steps);
                  }
                }
                return !csv.checkError();
              });
      if (csv.checkError()) {
        throw new IOException(FILE + " is incomplete; is the disk full?");
      }
    }
    for (Map.Entry<String, String> file : ConvergenceFigures.files(curves, compared).entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    return !curves.isEmpty();
  }

  /** The rows that were left out because the solver threw an exception. */
  public long errors() {
    return errors;
  }

  private static Trace trace(RowSolver solver, Point point, long realization) {
    List<Iteration> steps = new ArrayList<>();
    return new Trace(
        point, realization, steps, solver.solve(point, realization, steps::add).status());
  }

  private String line(Trace trace, Iteration step) {
    String point =
        table.cells(trace.point).stream().map(Csv::pointCell).collect(Collectors.joining(","));
    return Stream.<Number>of(
            step.outer(), step.inner(), step.powerWatts(), step.objectiveWatts(), step.violation())
        .map(Csv::number)
        .collect(Collectors.joining(",", trace.realization + "," + point + ",", "\n"));
  }
}
