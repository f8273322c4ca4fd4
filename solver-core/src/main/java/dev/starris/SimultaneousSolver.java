package dev.starris;

import dev.starris.internal.bounds.PowerBounds;
import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Shape;
import dev.starris.internal.direct.DirectSearch;
import dev.starris.internal.paper.OwnBeams;
import dev.starris.internal.paper.PenaltyAlgorithm;
import dev.starris.internal.paper.Projection;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/**
 * Solves one channel under the schemes that serve all users at once: first the paper's algorithm,
 * then the direct search, then the bound.
 */
final class SimultaneousSolver {
  private final Workspace workspace;
  private final SolverSettings settings;
  private final Cascade cascade;
  private final DirectSearch direct;
  private final Map<Surface, Double> knownBounds = new HashMap<>();

  SimultaneousSolver(Workspace workspace) {
    this.workspace = workspace;
    settings = workspace.settings;
    cascade = workspace.cascade;
    direct = new DirectSearch(workspace.direct, settings.effort());
  }

  Attempt solve(
      Surface surface, Method method, boolean proves, long seed, Consumer<Iteration> trace) {
    boolean followsPaper = method != Method.DIRECT;
    Optional<PenaltyAlgorithm.Ending> ending =
        followsPaper
            ? runPenaltyAlgorithm(surface.scheme(), method, seed, trace)
            : Optional.empty();
    Optional<Candidate> unrefined =
        ending
            .filter(end -> !surface.couplesPhases())
            .map(end -> project(surface, method, end))
            .filter(Candidate::feasible);
    Optional<Candidate> searched =
        settings.searches(method)
            ? Optional.of(search(surface, ending)).filter(Candidate::feasible)
            : Optional.empty();
    DesignWriter writer = new DesignWriter(cascade, surface);
    Attempt attempt =
        new Attempt(
            unrefined.map(writer::simultaneous),
            searched.map(writer::simultaneous),
            OptionalDouble.empty(),
            ending.map(PenaltyAlgorithm.Ending::subproblems).orElse(0),
            ending.flatMap(PenaltyAlgorithm.Ending::shortfall),
            followsPaper && unrefined.isEmpty()
                ? Optional.of(absence(surface, ending))
                : Optional.empty());
    Optional<Candidate> hint = searched.or(() -> unrefined);
    return proves && hint.isPresent() ? attempt.withBound(bound(surface, hint.get())) : attempt;
  }

  private Optional<PenaltyAlgorithm.Ending> runPenaltyAlgorithm(
      Scheme scheme, Method method, long seed, Consumer<Iteration> trace) {
    PenaltyAlgorithm algorithm = workspace.penaltyAlgorithm(scheme);
    Projection projection =
        (rule, near) -> direct.project(Surface.of(rule), near, Optional.empty());
    PenaltyAlgorithm.Observer observer =
        (outer, inner, power, objective, violation) ->
            trace.accept(
                new Iteration(
                    outer, inner, cascade.toWatts(power), cascade.toWatts(objective), violation));
    return method == Method.PUBLISHED
        ? algorithm.runAsPrinted(seed, projection, observer)
        : algorithm.run(projection, observer);
  }

  private static String absence(Surface surface, Optional<PenaltyAlgorithm.Ending> ending) {
    if (surface.couplesPhases()) {
      return "the paper's algorithms do not cover coupled phases";
    }
    return ending.isEmpty()
        ? "the paper's algorithm had no feasible start"
        : "the paper's algorithm ended on a surface that cannot meet the targets";
  }

  private Candidate project(Surface surface, Method method, PenaltyAlgorithm.Ending ending) {
    Candidate rounded =
        direct.project(surface, ending.surface(), Optional.of(ending.beamDirections()));
    return method == Method.PUBLISHED
        ? OwnBeams.on(rounded, ending.beams(), cascade)
        : direct.quantise(surface, rounded);
  }

  private Candidate search(Surface surface, Optional<PenaltyAlgorithm.Ending> ending) {
    Candidate best = direct.searchOnGrid(surface);
    return ending.isEmpty()
        ? best
        : best.orBetter(
            direct.quantise(surface, direct.searchFrom(surface, ending.get().surface())));
  }

  /** The tightest of the surface's own bound and those of the surfaces that relax it. */
  private double bound(Surface surface, Candidate design) {
    // Negated, an upper bound on a rate is the tighter the greater it is, like one on the power.
    double sign = cascade.shape.target() == Shape.Target.POWER ? 1 : -1;
    double tightest = Double.NEGATIVE_INFINITY;
    for (Surface relaxed : PowerBounds.worthBounding(cascade.shape, surface)) {
      Candidate optimum = relaxed.phaseBits().isPresent() ? design : direct.search(relaxed);
      // No bound gets past a design, so a relaxation that reaches farther has nothing to add.
      if (!optimum.feasible()) {
        tightest = Math.max(tightest, sign * boundAround(relaxed, design));
      } else if (sign * workspace.goal.value(optimum) > tightest) {
        tightest = Math.max(tightest, sign * boundAroundOptimum(relaxed, optimum));
      }
    }
    return sign * tightest;
  }

  /** With continuous phases, the bound serves every row of this channel that it relaxes. */
  private double boundAroundOptimum(Surface surface, Candidate optimum) {
    return surface.phaseBits().isPresent()
        ? boundAround(surface, optimum)
        : knownBounds.computeIfAbsent(surface, unused -> boundAround(surface, optimum));
  }

  private double boundAround(Surface surface, Candidate hint) {
    return workspace.goal.bound(hint, new SchemeLimits(workspace, surface));
  }
}
