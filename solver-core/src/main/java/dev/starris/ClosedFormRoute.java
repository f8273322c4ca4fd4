package dev.starris;

import dev.starris.internal.cascade.Shape;
import dev.starris.internal.problem.Problem;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The fast route, for the problems whose beams have closed forms. It keeps their workspaces. */
final class ClosedFormRoute {
  private static final int MAX_WORKSPACES = 8;

  private final SolverSettings settings;

  /** The least recently used comes first. */
  private final Map<Shape, ChannelWork> latestWork = new LinkedHashMap<>(8, 1, true);

  ClosedFormRoute(SolverSettings settings) {
    this.settings = settings;
  }

  /** By the direct method; empty if the problem has no closed forms. */
  Optional<Result> solve(Problem problem) {
    return solve(problem, Method.DIRECT, 0, iteration -> {});
  }

  Optional<Result> solve(Problem problem, Method method, long seed, Consumer<Iteration> trace) {
    return Reduction.of(problem)
        .map(
            reduction -> {
              Problem reduced = reduction.reduced();
              return workOn(reduced)
                  .solve(
                      reduced,
                      method,
                      seed,
                      trace,
                      found -> problem.judge(reduction.restore(found)));
            });
  }

  private ChannelWork workOn(Problem problem) {
    Shape shape = Shape.of(problem.channel(), problem.demand());
    ChannelWork work = latestWork.get(shape);
    if (work == null || !work.isFor(problem)) {
      work =
          new ChannelWork(work == null ? new Workspace(settings, shape) : work.workspace, problem);
      latestWork.put(shape, work);
    }
    if (latestWork.size() > MAX_WORKSPACES) {
      latestWork.remove(latestWork.keySet().iterator().next());
    }
    return work;
  }
}
