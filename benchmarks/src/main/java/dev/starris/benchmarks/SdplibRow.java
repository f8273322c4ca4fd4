package dev.starris.benchmarks;

import dev.starris.SemidefiniteProgram;
import dev.starris.SemidefiniteResult;
import dev.starris.datasets.ByteSource;
import dev.starris.datasets.sdpa.SdpaReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The problems that a folder's optima.tsv lists, in the columns name, m, n and optimum. */
final class SdplibRow {
  private SdplibRow() {}

  static void run(Path folder) {
    List<String[]> problems = list(folder);
    Report.line(
        "%-10s %-18s %9s %5s %9s %9s %6s",
        "", "status", "error", "steps", "starris", "CSDP", "ratio");
    double ourLogarithms = 0;
    double theirLogarithms = 0;
    int right = 0;
    for (String[] fields : problems) {
      String name = fields[0];
      Path file = folder.resolve(name + ".dat-s");
      SemidefiniteProgram problem = SdpaReader.read(ByteSource.local(file.toString()));
      SemidefiniteResult result = problem.solve();
      double error = error(result, fields[3]);
      double ours = Stopwatch.seconds(() -> problem.solve().iterations());
      double theirs = PeerSolve.byCsdp(file).seconds();
      Report.line(
          "%-10s %-18s %9.0e %5d %9s %9s %6.2f",
          name,
          result.termination(),
          error,
          result.iterations(),
          Report.time(ours),
          Report.time(theirs),
          ours / theirs);
      right += error <= (name.startsWith("hinf") || name.startsWith("qap") ? 1e-4 : 1e-5) ? 1 : 0;
      ourLogarithms += Math.log(ours);
      theirLogarithms += Math.log(theirs);
    }
    Report.line("%d of %d right", right, problems.size());
    Report.growth(
        "geometric mean",
        Math.exp(ourLogarithms / problems.size()),
        "CSDP",
        Math.exp(theirLogarithms / problems.size()));
  }

  /** Relative; NaN for the wrong kind of answer. */
  private static double error(SemidefiniteResult result, String optimum) {
    if (optimum.endsWith("infeasible")) {
      return result.termination().name().equalsIgnoreCase(optimum.replace(' ', '_'))
          ? 0
          : Double.NaN;
    }
    return Math.abs(result.objective() / Double.parseDouble(optimum) - 1);
  }

  private static List<String[]> list(Path folder) {
    try {
      return Files.readAllLines(folder.resolve("optima.tsv")).stream()
          .skip(1)
          .filter(line -> !line.isBlank())
          .map(line -> line.split("\t", -1))
          .toList();
    } catch (IOException e) {
      throw new NotMeasuredException(
          "cannot read optima.tsv in " + folder + "; name SDPLIB's folder with --sdplib=DIR", e);
    }
  }
}
