package dev.starris.benchmarks;

import dev.starris.Method;
import dev.starris.Result;
import dev.starris.Solver;
import dev.starris.SolverSettings;
import dev.starris.model.Access;
import dev.starris.model.Aim;
import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Scheme;
import dev.starris.model.Signals;
import dev.starris.model.Surface;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A problem to time, through the public API. */
record Case(
    String name, Size size, Signals signals, Aim aim, Surface surface, SolverSettings settings) {
  private static final SolverSettings WITHOUT_PROOFS =
      SolverSettings.defaults().withMethod(Method.DIRECT).withCertify(false);

  private static final int REALIZATIONS = 20;

  /** A slow case ends after the realization that takes it past this time. */
  private static final double ENOUGH_SECONDS = 1;

  /** Energy splitting and unicast, by the direct method without proofs. */
  static Case of(String name, Size size, Aim aim) {
    return new Case(name, size, size.unicast(), aim, Surface.of(Scheme.ES), WITHOUT_PROOFS);
  }

  Case with(Signals chosen) {
    return new Case(name, size, chosen, aim, surface, settings);
  }

  Case with(Access access) {
    return with(signals.withAccess(access));
  }

  Case with(Surface chosen) {
    return new Case(name, size, signals, aim, chosen, settings);
  }

  Case with(SolverSettings chosen) {
    return new Case(name, size, signals, aim, surface, chosen);
  }

  /** Solves any channel of this size, always with the same solver. */
  Function<Channel, Result> solver() {
    Solver solver = new Solver(settings);
    Demand demand = Demand.of(signals, aim);
    return channel -> solver.solve(channel, demand, surface);
  }

  /** Runs the cases until the JIT has compiled their code. */
  static void warmUp(List<Case> cases) {
    Stopwatch.warmUp(
        () ->
            cases.stream()
                .mapToDouble(each -> each.solver().apply(each.size.channels(1).get(0)).sdpSolves())
                .sum());
  }

  /** The mean time of a realization, and the number without a design if there are any. */
  String time() {
    Function<Channel, Result> solver = solver();
    List<Result> results = new ArrayList<>();
    double seconds = 0;
    for (Channel channel : size.channels(REALIZATIONS)) {
      if (seconds < ENOUGH_SECONDS) {
        seconds += Stopwatch.once(() -> results.add(solver.apply(channel)));
      }
    }
    long missing = results.stream().filter(result -> result.design().isEmpty()).count();
    String time = Report.time(seconds / results.size());
    return missing == 0 ? time : time + " (" + missing + " of " + results.size() + " unsolved)";
  }
}
