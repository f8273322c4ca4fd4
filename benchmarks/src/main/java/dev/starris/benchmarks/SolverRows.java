package dev.starris.benchmarks;

import static dev.starris.Method.DIRECT;
import static dev.starris.Method.SDP;
import static dev.starris.benchmarks.Workload.esUnicast;

import dev.starris.Method;
import dev.starris.model.Channel;
import dev.starris.model.Scheme;
import dev.starris.model.Traffic;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The rows that time whole realizations. A time is measured once, and serves every row. */
final class SolverRows {
  private static final int CVXOPT_REALIZATIONS = 10;

  /** Limits on the number of subproblems. At M = 20, CVXOPT takes seconds for each. */
  private static final int WHOLE_ROUND = 30;

  private static final int FIRST_FEW = 3;

  private final Map<Workload, Double> times = new HashMap<>();
  private @Nullable Cvxopt baseline;

  void subproblem() {
    compareSubproblems(PaperSetting.channels(10, CVXOPT_REALIZATIONS), WHOLE_ROUND, baseline());
    List<Channel> larger = PaperSetting.channels(20, 1);
    compareSubproblems(larger, FIRST_FEW, Cvxopt.solve(larger, FIRST_FEW));
  }

  void direct() {
    Report.speedUp(
        "es unicast, M = 10", time(esUnicast(DIRECT, 10)), "CVXOPT", baseline().seconds());
  }

  void directTimes() {
    Report.line("A realization, without and with its certificate");
    table(
        DIRECT,
        List.of(10, 100, 1000),
        work -> Report.time(time(work)) + ", " + Report.time(time(work.certified())));
  }

  void paperTimes() {
    Report.line("A realization by Algorithms 1 to 3 alone");
    table(SDP, List.of(10, 20, 50), work -> Report.time(time(work)));
  }

  private static void compareSubproblems(List<Channel> channels, int most, Cvxopt peer) {
    AlignedSequence ours = new AlignedSequence(channels, most);
    ours.requireAgreement(peer);
    Report.speedUp(
        "a subproblem, M = " + channels.get(0).elements(),
        ours.time(),
        "CVXOPT",
        peer.seconds() / peer.subproblems());
  }

  /** Checks that both solve the same problem: they must end at the same power. */
  private Cvxopt baseline() {
    if (baseline == null) {
      List<Channel> channels = PaperSetting.channels(10, CVXOPT_REALIZATIONS);
      Cvxopt peer = Cvxopt.solve(channels, WHOLE_ROUND);
      double power =
          esUnicast(SDP, 10).solve(channels).stream().mapToDouble(Workload::power).sum()
              / channels.size();
      NotMeasuredException.requireAgreement("CVXOPT's mean power", power, peer.powerWatts(), 0.02);
      Report.line(
          "(CVXOPT at M = 10: %s subproblems a realization; mean power %.4g W, starris %.4g W)",
          Report.number(peer.subproblems()), peer.powerWatts(), power);
      baseline = peer;
    }
    return baseline;
  }

  private double time(Workload work) {
    return times.computeIfAbsent(work, Workload::time);
  }

  private static void table(Method method, List<Integer> sizes, Function<Workload, String> cell) {
    Report.header("scheme and traffic", sizes.stream().map(elements -> "M = " + elements));
    for (Traffic traffic : Traffic.values()) {
      for (Scheme scheme : Scheme.values()) {
        Report.row(
            label(scheme, traffic),
            sizes.stream().map(m -> cell.apply(Workload.leastPower(method, scheme, traffic, m))));
      }
    }
  }

  private static String label(Scheme scheme, Traffic traffic) {
    return (scheme + " " + traffic).toLowerCase(Locale.ROOT);
  }
}
