package dev.starris;

import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Infeasibility;
import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Evaluation;
import dev.starris.model.Surface;
import java.util.Optional;
import java.util.function.Consumer;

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

  ChannelWork(Workspace workspace, Channel channel, Demand demand, double efficiency) {
    this.workspace = workspace;
    this.channel = channel;
    this.demand = demand;
    this.efficiency = efficiency;
    workspace.cascade.load(channel, demand, efficiency);
    simultaneous = new SimultaneousSolver(workspace);
  }

  boolean isFor(Channel otherChannel, Demand otherDemand, double otherEfficiency) {
    return channel.equals(otherChannel)
        && demand.equals(otherDemand)
        && efficiency == otherEfficiency;
  }

  Result solve(Surface surface, Consumer<Iteration> trace) {
    Cascade cascade = workspace.cascade;
    if (!(cascade.toWatts(1) > 1e-200 && cascade.toWatts(1) < 1e200)) {
      return Result.withoutDesign(
          Status.FAILED,
          "the channel's gain over the noise is beyond ±2000 dB: check the units of both",
          0);
    }
    Optional<String> proof = Infeasibility.proof(cascade, surface.scheme());
    if (proof.isPresent()) {
      return Result.withoutDesign(Status.INFEASIBLE, proof.get(), 0);
    }
    Attempt attempt =
        switch (surface.scheme()) {
          case TS -> new TimeSwitchedSolver(workspace).solve(surface);
          case ES, MS, UES, CONVENTIONAL -> simultaneous.solve(surface, trace);
        };
    return attempt.check(design -> Evaluation.of(channel, demand, surface, design));
  }
}
