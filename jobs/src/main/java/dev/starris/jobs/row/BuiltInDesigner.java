package dev.starris.jobs.row;

import dev.starris.Baseline;
import dev.starris.Iteration;
import dev.starris.Result;
import dev.starris.Solver;
import dev.starris.jobs.study.Point;
import dev.starris.model.Channel;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Designs with starris's own {@link Solver}, for the points of one study. */
final class BuiltInDesigner implements Designer {
  /** Each solver holds workspaces, so a sweep over the solver's settings must not keep them all. */
  private static final int MAX_SOLVERS = 8;

  private final Map<Integer, Solver> solvers = new HashMap<>();

  @Override
  public Proposal design(Point point, Channel channel, long seed, Consumer<Iteration> trace) {
    // A solver that throws is not put back, since its workspaces may be half-written.
    Solver solver = solvers.remove(point.settingsGroup());
    if (solver == null) {
      solver = new Solver(point.settings());
    }
    Baseline baseline = point.scheme().baseline();
    Result result =
        baseline == null
            ? solver.solve(channel, point.demand(), point.surface(), trace)
            : solver.solve(channel, point.demand(), point.surface(), baseline, seed);
    if (solvers.size() >= MAX_SOLVERS) {
      solvers.clear();
    }
    solvers.put(point.settingsGroup(), solver);
    return new Proposal(
        RowStatus.of(result.status()),
        result.message().isEmpty() ? null : result.message(),
        result.design().orElse(null),
        result.evaluation().orElse(null),
        orNull(result.lowerBoundWatts()),
        orNull(result.rateUpperBound()),
        orNull(result.unrefinedPowerWatts()),
        result.sdpSolves());
  }

  private static @Nullable Double orNull(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : null;
  }
}
