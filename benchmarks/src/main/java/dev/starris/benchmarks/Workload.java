package dev.starris.benchmarks;

import dev.starris.Method;
import dev.starris.Result;
import dev.starris.Solver;
import dev.starris.SolverSettings;
import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import dev.starris.model.Traffic;
import java.util.List;

/** Realizations solved through the public API. The paper's algorithms run without refinement. */
record Workload(Method method, boolean certify, Scheme scheme, Traffic traffic, int elements) {
  static Workload leastPower(Method method, Scheme scheme, Traffic traffic, int elements) {
    return new Workload(method, false, scheme, traffic, elements);
  }

  static Workload esUnicast(Method method, int elements) {
    return leastPower(method, Scheme.ES, Traffic.UNICAST, elements);
  }

  Workload certified() {
    return new Workload(method, true, scheme, traffic, elements);
  }

  /** As many as keep a pass short. Never one: a solver would reuse its work on that channel. */
  List<Channel> channels() {
    boolean searching = scheme == Scheme.MS;
    int budget = method == Method.DIRECT ? (searching ? 4000 : 16_000) : (searching ? 400 : 1000);
    return PaperSetting.channels(elements, Math.min(200, budget / elements));
  }

  /** The mean seconds of a realization. */
  double time() {
    List<Channel> channels = channels();
    Solver solver = newSolver();
    return Stopwatch.seconds(
            () -> solve(solver, channels).stream().mapToDouble(Workload::power).sum())
        / channels.size();
  }

  List<Result> solve(List<Channel> channels) {
    return solve(newSolver(), channels);
  }

  static double power(Result result) {
    return result
        .design()
        .orElseThrow(() -> new NotMeasuredException("no design: " + result.message()))
        .powerWatts();
  }

  static double sumRate(Result result) {
    return result
        .evaluation()
        .orElseThrow(() -> new NotMeasuredException("no design: " + result.message()))
        .sumRate();
  }

  private List<Result> solve(Solver solver, List<Channel> channels) {
    Demand demand = PaperSetting.demand(traffic);
    Surface surface = Surface.of(scheme);
    return channels.stream().map(channel -> solver.solve(channel, demand, surface)).toList();
  }

  private Solver newSolver() {
    return new Solver(
        SolverSettings.defaults().withMethod(method).withRefine(false).withCertify(certify));
  }
}
