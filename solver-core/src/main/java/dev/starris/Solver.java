package dev.starris;

import dev.starris.internal.cascade.Shape;
import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Surface;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Finds the least base-station power that meets a demand. A result depends only on the settings and
 * the problem, never on earlier calls.
 *
 * <p>A solver keeps its workspaces between calls, so reuse it, and give each thread its own. Calls
 * in a row with the same channel and demand objects share work, such as the lower bound.
 */
public final class Solver {
  private static final int MAX_WORKSPACES = 4;

  private final SolverSettings settings;

  /** The least recently used comes first. */
  private final Map<Shape, ChannelWork> latestWork = new LinkedHashMap<>(8, 1, true);

  public Solver(SolverSettings settings) {
    this.settings = settings;
  }

  /**
   * Solves one problem.
   *
   * @throws IllegalArgumentException if the demand's users are not the channel's, or as {@link
   *     SolverSettings#requireSupported} does
   */
  public Result solve(Channel channel, Demand demand, Surface surface) {
    return solve(channel, demand, surface, iteration -> {});
  }

  /** Solves one problem, and reports each iteration of Algorithm 1 or 2. */
  public Result solve(Channel channel, Demand demand, Surface surface, Consumer<Iteration> trace) {
    if (demand.users() != channel.users()) {
      throw new IllegalArgumentException(
          "the demand has "
              + demand.users()
              + " users but the channel has "
              + channel.users()
              + ": give a target for each user");
    }
    settings.requireSupported(
        surface, demand.traffic(), channel.elements(), channel.antennas(), channel.users());
    return workOn(channel, demand, surface.efficiency()).solve(surface, trace);
  }

  private ChannelWork workOn(Channel channel, Demand demand, double efficiency) {
    Shape shape = Shape.of(channel, demand);
    ChannelWork work = latestWork.get(shape);
    if (work == null || !work.isFor(channel, demand, efficiency)) {
      Workspace workspace = work == null ? new Workspace(settings, shape) : work.workspace;
      work = new ChannelWork(workspace, channel, demand, efficiency);
      latestWork.put(shape, work);
    }
    if (latestWork.size() > MAX_WORKSPACES) {
      latestWork.remove(latestWork.keySet().iterator().next());
    }
    return work;
  }
}
