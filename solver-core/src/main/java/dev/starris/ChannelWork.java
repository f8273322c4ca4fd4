package dev.starris;

import dev.starris.internal.bounds.PowerBounds;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Infeasibility;
import dev.starris.internal.problem.Problem;
import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Design;
import dev.starris.model.Evaluation;
import dev.starris.model.Surface;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The work on one channel and one demand. It owns what the schemes share, such as the optimum of
 * energy splitting and its bound, and ends when its workspace is given the next channel.
 */
final class ChannelWork {
  final Workspace workspace;
  private final Channel channel;
  private final Demand demand;
  private final double efficiency;
  private final SimultaneousSolver simultaneous;

  ChannelWork(Workspace workspace, Problem problem) {
    this.workspace = workspace;
    channel = problem.channel();
    demand = problem.demand();
    efficiency = problem.surface().efficiency();
    workspace.cascade.load(channel, demand, efficiency);
    simultaneous = new SimultaneousSolver(workspace);
  }

  boolean isFor(Problem problem) {
    return channel.equals(problem.channel())
        && demand.equals(problem.demand())
        && efficiency == problem.surface().efficiency();
  }

  /**
   * Solves the channel for the surface of a problem that it {@link #isFor}.
   *
   * @param method the direct one, unless the paper's algorithms cover the problem
   * @param seed decides the start of the published method
   * @param evaluator judges the designs that are found
   */
  Result solve(
      Problem problem,
      Method method,
      long seed,
      Consumer<Iteration> trace,
      Function<Design, Evaluation> evaluator) {
    Cascade cascade = workspace.cascade;
    if (!(cascade.toWatts(1) > 1e-200 && cascade.toWatts(1) < 1e200)) {
      return Result.withoutDesign(
          Status.FAILED,
          "the channel's gain over the noise is beyond ±2000 dB: check the units of both",
          0);
    }
    Surface rule = cascade.shape.sides() == 1 ? problem.ordinarySurface() : problem.surface();
    Optional<String> proof =
        Infeasibility.SCOPE.covers(problem)
            ? Infeasibility.proof(cascade, rule.scheme())
            : Optional.empty();
    if (proof.isPresent()) {
      return Result.withoutDesign(Status.INFEASIBLE, proof.get(), 0);
    }
    boolean proves = workspace.settings.certify() && PowerBounds.SCOPE.covers(problem);
    Attempt attempt =
        switch (rule.scheme()) {
          case TS -> new TimeSwitchedSolver(workspace).solve(rule, method, proves);
          case ES, MS, UES, CONVENTIONAL -> simultaneous.solve(rule, method, proves, seed, trace);
        };
    return attempt.check(evaluator, demand.objective());
  }
}
