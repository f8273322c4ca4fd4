package dev.starris.jobs.row;

import dev.starris.Baseline;
import dev.starris.Iteration;
import dev.starris.Result;
import dev.starris.Solver;
import dev.starris.jobs.study.Point;
import dev.starris.model.Access;
import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Design;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Designs with starris's own {@link Solver}, for the points of one study. */
final class BuiltInDesigner implements Designer {
  /** Each solver holds workspaces, so a sweep over the solver's settings must not keep them all. */
  private static final int MAX_SOLVERS = 8;

  private final Map<Integer, Solver> solvers = new HashMap<>();

  @Override
  public Proposal design(
      Point point, Channel channel, long realization, Consumer<Iteration> trace) {
    Baseline baseline = point.scheme().baseline();
    return proposal(
        withSolver(
            point,
            solver ->
                baseline == null
                    ? solver.solve(
                        channel,
                        point.demand(),
                        point.surface(),
                        point.designSeed(realization),
                        trace)
                    : solver.solve(
                        channel,
                        point.demand(),
                        point.surface(),
                        baseline,
                        point.designSeed(realization))));
  }

  /** The best beams for the surface of this design, whatever rule it keeps. */
  Proposal beamsFor(Point point, Channel channel, Design surface) {
    return proposal(
        withSolver(
            point, solver -> solver.solveBeams(channel, point.demand(), point.surface(), surface)));
  }

  /**
   * The bound of starris's own row at such a point, as far as it holds for this design; null if
   * there is none. That of NOMA rests on users who remove streams. A design without an order
   * removes none, as under SDMA, and so gets the looser of the two bounds.
   */
  @Nullable Double bound(Point point, Channel channel, Design design) {
    Demand demand = point.demand();
    Double own = bound(point, channel, demand);
    if (own == null || !DecodingOrders.isOpen(demand, design)) {
      return own;
    }
    Double ofSdma = bound(point, channel, demand.withAccess(Access.SDMA));
    if (ofSdma == null) {
      return null;
    }
    return demand.aim().maximizes() ? Math.max(own, ofSdma) : Math.min(own, ofSdma);
  }

  private @Nullable Double bound(Point point, Channel channel, Demand demand) {
    OptionalDouble bound =
        withSolver(point, solver -> solver.bound(channel, demand, point.surface()));
    return orNull(bound);
  }

  private <T> T withSolver(Point point, Function<Solver, T> work) {
    // A solver that throws is not put back, since its workspaces may be half-written.
    Solver solver = solvers.remove(point.settingsGroup());
    if (solver == null) {
      solver = new Solver(point.settings());
    }
    T result = work.apply(solver);
    if (solvers.size() >= MAX_SOLVERS) {
      solvers.clear();
    }
    solvers.put(point.settingsGroup(), solver);
    return result;
  }

  private static Proposal proposal(Result result) {
    return new Proposal(
        RowStatus.of(result.status()),
        result.message().isEmpty() ? null : result.message(),
        result.design().orElse(null),
        result.evaluation().orElse(null),
        orNull(result.lowerBoundWatts(), result.rateUpperBound(), result.objectiveBound()),
        orNull(result.unrefinedPowerWatts()),
        result.sdpSolves(),
        null,
        RowNotes.NONE);
  }

  /** The first that is present. */
  private static @Nullable Double orNull(OptionalDouble... values) {
    for (OptionalDouble value : values) {
      if (value.isPresent()) {
        return value.getAsDouble();
      }
    }
    return null;
  }
}
