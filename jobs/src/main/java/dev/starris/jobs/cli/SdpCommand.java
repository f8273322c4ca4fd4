package dev.starris.jobs.cli;

import dev.starris.SemidefiniteProgram;
import dev.starris.SemidefiniteResult;
import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ByteSource;
import dev.starris.datasets.sdpa.SdpaReader;
import dev.starris.jobs.json.Json;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "sdp", description = "Solves a semidefinite program in SDPA's sparse format.")
final class SdpCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE.dat-s",
      description = "Minimise c.x subject to x_1 F_1 + ... + x_m F_m - F_0 being semidefinite.")
  private String file = "";

  @Option(names = "--json", description = "Prints one JSON object, with the solution x.")
  private boolean json;

  @Override
  public Integer call() {
    SemidefiniteResult result;
    double seconds;
    try {
      SemidefiniteProgram program = SdpaReader.read(ByteSource.local(file));
      long started = System.nanoTime();
      result = program.solve();
      seconds = (System.nanoTime() - started) / 1e9;
    } catch (OutOfMemoryError e) {
      throw new BadInputException(
          file
              + " needs more memory than Java may use; raise that with, say, STARRIS_JAVA_OPTS=-Xmx16g",
          e);
    }
    PrintWriter out = out();
    if (json) {
      printJson(result, seconds, out);
    } else {
      printText(result, seconds, out);
    }
    return ExitCode.OK;
  }

  private static void printJson(SemidefiniteResult result, double seconds, PrintWriter out) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("status", status(result));
    fields.put("objective", finite(result.objective()));
    fields.put("dual_objective", finite(result.dualObjective()));
    fields.put("iterations", result.iterations());
    fields.put("solve_seconds", seconds);
    fields.put("primal_residual", finite(result.primalResidual()));
    fields.put("dual_residual", finite(result.dualResidual()));
    fields.put("gap", finite(result.gap()));
    fields.put(
        "x", result.x().isEmpty() ? null : result.x().stream().map(SdpCommand::finite).toList());
    out.println(Json.of(fields));
  }

  private static void printText(SemidefiniteResult result, double seconds, PrintWriter out) {
    out.printf("status          %s (%s)%n", status(result), meaning(result));
    if (!Double.isNaN(result.objective())) {
      out.printf(Locale.ROOT, "objective       %.9g%n", result.objective());
      out.printf(Locale.ROOT, "dual objective  %.9g%n", result.dualObjective());
    }
    if (!Double.isNaN(result.gap())) {
      out.printf(
          Locale.ROOT,
          "residuals       primal %.1e, dual %.1e, gap %.1e%n",
          result.primalResidual(),
          result.dualResidual(),
          result.gap());
    }
    out.printf(Locale.ROOT, "iterations      %d in %.3f s%n", result.iterations(), seconds);
  }

  private static String status(SemidefiniteResult result) {
    return result.termination().name().toLowerCase(Locale.ROOT);
  }

  private static String meaning(SemidefiniteResult result) {
    return switch (result.termination()) {
      case OPTIMAL -> "solved to full accuracy";
      case ALMOST_OPTIMAL -> "solved to the accuracy of the residuals below";
      case PRIMAL_INFEASIBLE -> "no x makes the matrix semidefinite";
      case DUAL_INFEASIBLE -> "if any x is feasible, c.x has no lower bound";
      case ITERATION_LIMIT -> "the iterations ran out far from a solution";
      case STALLED -> "progress ended far from a solution; the problem may be ill-posed";
    };
  }

  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
