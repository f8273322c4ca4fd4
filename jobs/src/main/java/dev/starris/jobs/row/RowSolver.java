package dev.starris.jobs.row;

import dev.starris.Iteration;
import dev.starris.Result;
import dev.starris.Solver;
import dev.starris.SolverSettings;
import dev.starris.datasets.ChannelSource;
import dev.starris.jobs.study.Point;
import dev.starris.model.Channel;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Solves the rows of one study. Give each thread its own, and go through a realization's points in
 * the study's order: neighbours then share their channel, and the solver's work on it.
 */
public final class RowSolver {
  /** Each solver holds workspaces, so a sweep over the solver's settings must not keep them all. */
  private static final int MAX_SOLVERS = 8;

  private final Map<SolverSettings, Solver> solvers = new IdentityHashMap<>();
  private @Nullable ChannelSource source;
  private int channelGroup;
  private @Nullable Channel channel;
  private long channelIndex;

  /** The row of this point on this realization. */
  public ResultRow solve(Point point, long realization) {
    return solve(point, realization, iteration -> {});
  }

  /**
   * The same, with each iteration of Algorithm 1 or 2 reported. An exception in the realization
   * becomes a failed row.
   *
   * @throws BadInputException if the study's channel file has gone or changed: that is no row's
   *     fault
   */
  public ResultRow solve(Point point, long realization, Consumer<Iteration> trace) {
    ChannelSource channels = sourceOf(point);
    long start = System.nanoTime();
    try {
      Result result =
          solverOf(point)
              .solve(channel(channels, realization), point.demand(), point.surface(), trace);
      return ResultRow.of(point, realization, result, secondsSince(start));
    } catch (RuntimeException e) {
      // Its workspaces may be half-written.
      solvers.remove(point.settings());
      return ResultRow.failed(point, realization, e, secondsSince(start));
    }
  }

  private ChannelSource sourceOf(Point point) {
    if (source == null || channelGroup != point.channelGroup()) {
      source = point.openChannels();
      channelGroup = point.channelGroup();
      channel = null;
    }
    return source;
  }

  private Channel channel(ChannelSource channels, long realization) {
    if (channel == null || channelIndex != realization) {
      channel = channels.realization(realization);
      channelIndex = realization;
    }
    return channel;
  }

  private Solver solverOf(Point point) {
    if (solvers.size() >= MAX_SOLVERS && !solvers.containsKey(point.settings())) {
      solvers.clear();
    }
    return solvers.computeIfAbsent(point.settings(), Solver::new);
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) * 1e-9;
  }
}
