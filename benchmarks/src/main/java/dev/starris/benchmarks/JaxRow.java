package dev.starris.benchmarks;

import dev.starris.Result;
import dev.starris.model.Channel;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.function.Function;

/** The sum rate of many users beside a search that is written in JAX, on the same channels. */
final class JaxRow {
  private static final int STARTS = 4;
  private static final int REALIZATIONS = 32;
  private static final int REALIZATIONS_WITH_FLOORS = 8;

  private JaxRow() {}

  static void run() {
    Report.header("problem", "(users, M, N)", "starris", "JAX", "ratio", "mean rate", "JAX's");
    Size.FIELD.forEach(size -> compare(Cases.sumRate(size), REALIZATIONS));
    Size.FIELD.forEach(size -> compare(Cases.floors(size), REALIZATIONS_WITH_FLOORS));
  }

  private static void compare(Case problem, int count) {
    List<Channel> channels = problem.size().channels(count);
    List<double[]> lines = solveByPeer(problem, channels);
    if (lines.stream().anyMatch(line -> line[0] == 0)) {
      throw new NotMeasuredException("JAX found no design that meets the floors");
    }
    Function<Channel, Result> solver = problem.solver();
    DoubleSupplier meanRate =
        () -> channels.stream().map(solver).mapToDouble(Workload::sumRate).sum() / count;
    double ours = Stopwatch.seconds(meanRate) / count;
    double theirs = Peer.mean(lines, 1);
    Report.row(
        problem.name(),
        problem.size().toString(),
        Report.time(ours),
        Report.time(theirs),
        Report.number(theirs / ours),
        String.format(Locale.ROOT, "%.3f", meanRate.getAsDouble()),
        String.format(Locale.ROOT, "%.3f", Peer.mean(lines, 0)));
  }

  private static List<double[]> solveByPeer(Case problem, List<Channel> channels) {
    try (Peer peer = new Peer()) {
      return peer.runScript(
          "jax_sum_rate.py",
          List.of(
              peer.save(channels).toString(),
              Double.toString(problem.aim().budgetWatts() / PaperSetting.NOISE_WATTS),
              Double.toString(Math.log1p(problem.aim().target(0))),
              Integer.toString(STARTS)));
    } catch (IOException failure) {
      throw new NotMeasuredException(
          "JAX did not run ("
              + failure.getMessage()
              + "); set PYTHON to an interpreter with jax and scipy",
          failure);
    }
  }
}
