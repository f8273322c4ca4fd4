package dev.starris.jobs.cli;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ByteSource;
import dev.starris.datasets.sdpa.SdpaReader;
import dev.starris.datasets.sdpa.SdpaResult;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "sdp", description = "Solves a semidefinite program in SDPA's sparse format.")
final class SdpCommand implements Runnable {
  @Parameters(
      paramLabel = "FILE.dat-s",
      description = "Minimise c.x subject to x_1 F_1 + ... + x_m F_m - F_0 being semidefinite.")
  private String file = "";

  @Option(names = "--json", description = "Prints one JSON object, with the solution x.")
  private boolean json;

  @SuppressWarnings("NullAway.Init") // picocli sets it.
  @Spec
  private CommandSpec spec;

  @Override
  public void run() {
    SdpaResult result;
    try {
      result = SdpaResult.solve(SdpaReader.read(ByteSource.local(file)));
    } catch (OutOfMemoryError e) {
      throw new BadInputException(
          file
              + " needs more memory than Java may use; raise that with, say, STARRIS_JAVA_OPTS=-Xmx16g",
          e);
    }
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      printJson(result, out);
    } else {
      printText(result, out);
    }
  }

  private static void printJson(SdpaResult result, PrintWriter out) {
    String x =
        result.x().stream().map(SdpCommand::number).collect(Collectors.joining(",", "[", "]"));
    out.printf(
        Locale.ROOT,
        "{\"status\":\"%s\",\"objective\":%s,\"dual_objective\":%s,\"iterations\":%d,\"solve_seconds\":%s,\"primal_residual\":%s,\"dual_residual\":%s,\"gap\":%s,\"x\":%s}%n",
        result.status(),
        number(result.objective()),
        number(result.dualObjective()),
        result.iterations(),
        number(result.seconds()),
        number(result.primalResidual()),
        number(result.dualResidual()),
        number(result.gap()),
        result.x().isEmpty() ? "null" : x);
  }

  private static void printText(SdpaResult result, PrintWriter out) {
    out.printf("status          %s (%s)%n", result.status(), result.meaning());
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
    out.printf(
        Locale.ROOT, "iterations      %d in %.3f s%n", result.iterations(), result.seconds());
  }

  private static String number(double value) {
    return Double.isFinite(value) ? Double.toString(value) : "null";
  }
}
