package dev.starris;

import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Infeasibility;
import dev.starris.internal.cascade.Shape;
import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Solves problems of one shape, and keeps what the schemes share while the problem stays the same.
 */
final class Workspace {
  /** Channels and demands are equal only to themselves, and immutable. */
  private record Loaded(Channel channel, Demand demand, double efficiency) {}

  private final SolverSettings settings;
  private final Cascade cascade;
  private final SimultaneousSolver simultaneous;
  private @Nullable TimeSwitchedSolver timeSwitched;
  private @Nullable Loaded loaded;

  Workspace(SolverSettings settings, Shape shape) {
    this.settings = settings;
    cascade = new Cascade(shape);
    simultaneous = new SimultaneousSolver(settings, cascade);
  }

  Result solve(Channel channel, Demand demand, Surface surface, Consumer<Iteration> trace) {
    Loaded problem = new Loaded(channel, demand, surface.efficiency());
    if (!problem.equals(loaded)) {
      cascade.load(channel, demand, surface.efficiency());
      simultaneous.forget();
      loaded = problem;
    }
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
        surface.scheme() == Scheme.TS
            ? timeSwitched().solve(surface)
            : simultaneous.solve(surface, trace);
    return attempt.check(channel, demand, surface);
  }

  private TimeSwitchedSolver timeSwitched() {
    if (timeSwitched == null) {
      timeSwitched = new TimeSwitchedSolver(settings, cascade);
    }
    return timeSwitched;
  }
}
