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
  private static final int MOST_WORKSPACES = 4;

  private final SolverSettings settings;

  /** The least recently used comes first. */
  private final Map<Shape, Workspace> workspaces = new LinkedHashMap<>(8, 1, true);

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
    Workspace workspace =
        workspaces.computeIfAbsent(
            Shape.of(channel, demand), shape -> new Workspace(settings, shape));
    if (workspaces.size() > MOST_WORKSPACES) {
      workspaces.remove(workspaces.keySet().iterator().next());
    }
    return workspace.solve(channel, demand, surface, trace);
  }
}
