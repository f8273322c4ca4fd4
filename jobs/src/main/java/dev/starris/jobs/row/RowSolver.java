package dev.starris.jobs.row;

import dev.starris.Iteration;
import dev.starris.Result;
import dev.starris.Solver;
import dev.starris.SolverSettings;
import dev.starris.datasets.ChannelSource;
import dev.starris.jobs.study.Point;
import dev.starris.model.Channel;
import java.util.HashMap;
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

  private static final int MAX_SOURCES = 32;

  private final IdentityHashMap<SolverSettings, Solver> solvers = new IdentityHashMap<>();
  private final Map<Integer, ChannelSource> sources = new HashMap<>();
  private @Nullable ChannelSource channelSource;
  private @Nullable Channel channel;
  private long channelIndex;

  /** The row of this point on this realization. */
  public ResultRow solve(Point point, long realization) {
    return solve(point, realization, iteration -> {});
  }

  /**
   * The same, with each iteration of Algorithm 1 or 2 reported. An exception in the realization
   * becomes a row with the status {@code error}.
   *
   * @throws dev.starris.datasets.BadInputException if the study's channel file has gone, has
   *     changed or is damaged: that is no row's fault
   */
  public ResultRow solve(Point point, long realization, Consumer<Iteration> trace) {
    Channel links = channel(sourceOf(point), realization);
    long start = System.nanoTime();
    try {
      Result result = solverOf(point).solve(links, point.demand(), point.surface(), trace);
      return ResultRow.of(point, realization, result, secondsSince(start));
    } catch (RuntimeException e) {
      // Its workspaces may be half-written.
      solvers.remove(point.settings());
      return ResultRow.error(point, realization, e, secondsSince(start));
    }
  }

  private ChannelSource sourceOf(Point point) {
    if (sources.size() >= MAX_SOURCES && !sources.containsKey(point.channelGroup())) {
      sources.clear();
    }
    return sources.computeIfAbsent(point.channelGroup(), group -> point.openChannels());
  }

  private Channel channel(ChannelSource source, long realization) {
    if (channel == null || channelIndex != realization || !source.equals(channelSource)) {
      channel = source.realization(realization);
      channelSource = source;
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
