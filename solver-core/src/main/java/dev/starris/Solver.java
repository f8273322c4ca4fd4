package dev.starris;

import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Surface;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/**
 * Finds the least base-station power that meets a demand. Deterministic. A solver keeps its
 * workspaces between calls, so reuse it, and give each thread its own.
 */
public final class Solver {
  private final SolverSettings settings;

  public Solver(SolverSettings settings) {
    this.settings = settings;
  }

  /** Solves one problem. */
  public Result solve(Channel channel, Demand demand, Surface surface) {
    return solve(channel, demand, surface, iteration -> {});
  }

  /** Solves one problem, and reports each iteration of Algorithm 1 or 2. */
  public Result solve(Channel channel, Demand demand, Surface surface, Consumer<Iteration> trace) {
    settings.requireSupported(
        surface, demand.traffic(), channel.elements(), channel.antennas(), channel.users());
    return new Result(
        Status.FAILED,
        "no method is available",
        null,
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        0);
  }
}
