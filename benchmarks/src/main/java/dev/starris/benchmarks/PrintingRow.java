package dev.starris.benchmarks;

import dev.starris.jobs.cli.RowJson;
import dev.starris.jobs.row.ResultRow;
import dev.starris.jobs.row.RowSolver;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.Study;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What {@code solve --json} spends on a row after solving it: the text, and its way into a file.
 */
final class PrintingRow {
  private static final int ROWS = 200;

  private PrintingRow() {}

  static void run() {
    Point point = Study.of("method=direct", "schemes=es", "traffic=unicast").points().get(0);
    RowSolver solver = new RowSolver();
    List<ResultRow> rows = IntStream.range(0, ROWS).mapToObj(i -> solver.solve(point, i)).toList();
    RowJson json = new RowJson(false);
    try {
      Path file = Files.createTempFile("starris-benchmark", ".json");
      try {
        double seconds = Stopwatch.seconds(() -> print(json, rows, file));
        Report.line(
            "a row of %d bytes, M = 10: %s", Files.size(file) / ROWS, Report.time(seconds / ROWS));
      } finally {
        Files.delete(file);
      }
    } catch (IOException failure) {
      throw new NotMeasuredException("no scratch file: " + failure, failure);
    }
  }

  /** NaN if the file cannot be written. */
  private static double print(RowJson json, List<ResultRow> rows, Path file) {
    try (PrintWriter out =
        new PrintWriter(new FileOutputStream(file.toFile()), true, StandardCharsets.UTF_8)) {
      rows.forEach(row -> out.print(json.lines(row, List.of())));
      return out.checkError() ? Double.NaN : rows.size();
    } catch (IOException failure) {
      return Double.NaN;
    }
  }
}
