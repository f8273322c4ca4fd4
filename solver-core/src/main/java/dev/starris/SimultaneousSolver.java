package dev.starris;

import dev.starris.internal.bounds.PowerBounds;
import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.cascade.Starts;
import dev.starris.internal.direct.DirectMethod;
import dev.starris.internal.optim.SphereDescent;
import dev.starris.internal.paper.PenaltyMethod;
import dev.starris.internal.paper.Schedule;
import dev.starris.internal.paper.SpreadStart;
import dev.starris.model.Design;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/**
 * Solves the schemes that serve all users at once: the paper's algorithm, the search, the bound.
 */
final class SimultaneousSolver {
  /** If the paper's start is infeasible, so many others are tried. */
  private static final int OTHER_STARTS = 20;

  private final SolverSettings settings;
  private final Cascade cascade;
  private final DirectMethod direct;
  private final Starts starts;
  private final SpreadStart spreadStart;
  private final Map<Scheme, PenaltyMethod> penaltyMethods = new EnumMap<>(Scheme.class);
  private final Map<Scheme, PowerBounds> bounds = new EnumMap<>(Scheme.class);
  private final Map<Scheme, Double> knownBounds = new EnumMap<>(Scheme.class);

  SimultaneousSolver(SolverSettings settings, Cascade cascade) {
    this.settings = settings;
    this.cascade = cascade;
    direct = new DirectMethod(cascade, settings.effort());
    starts = new Starts(cascade);
    spreadStart = new SpreadStart(cascade);
  }

  /** Drops the results that schemes share, as the cascade has changed. */
  void forget() {
    direct.forget();
    knownBounds.clear();
  }

  Attempt solve(Surface surface, Consumer<Iteration> trace) {
    Optional<PenaltyMethod.Ending> ending =
        settings.method() == Method.SDP
            ? runPenaltyMethod(surface.scheme(), trace)
            : Optional.empty();
    Optional<Candidate> published =
        surface.couplesPhases()
            ? Optional.empty()
            : ending.map(end -> project(surface, end)).filter(Candidate::feasible);
    boolean searches = settings.method() == Method.DIRECT || settings.refine();
    Optional<Candidate> searched =
        searches
            ? Optional.of(search(surface, ending)).filter(Candidate::feasible)
            : Optional.empty();
    Attempt attempt =
        new Attempt(
            published.map(found -> design(surface, found)),
            searched.map(found -> design(surface, found)),
            OptionalDouble.empty(),
            ending.map(PenaltyMethod.Ending::subproblems).orElse(0),
            ending.flatMap(PenaltyMethod.Ending::shortfall),
            settings.method() == Method.SDP && published.isEmpty()
                ? Optional.of(absence(surface, ending))
                : Optional.empty());
    Optional<Candidate> hint = searched.or(() -> published);
    return settings.certify() && hint.isPresent()
        ? attempt.withLowerBound(cascade.toWatts(lowerBound(surface.scheme(), hint.get())))
        : attempt;
  }

  private static String absence(Surface surface, Optional<PenaltyMethod.Ending> ending) {
    if (surface.couplesPhases()) {
      return "the paper's algorithms do not cover coupled phases";
    }
    return ending.isEmpty()
        ? "the paper's algorithm had no feasible start"
        : "the paper's algorithm ended on a surface that cannot meet the targets";
  }

  private Candidate project(Surface surface, PenaltyMethod.Ending ending) {
    return direct.quantise(
        surface, direct.project(surface, ending.surface(), Optional.of(ending.beamDirections())));
  }

  private Candidate search(Surface surface, Optional<PenaltyMethod.Ending> ending) {
    Candidate best = direct.searchOnGrid(surface);
    return ending.isEmpty()
        ? best
        : best.orBetter(
            direct.quantise(surface, direct.searchFrom(surface, ending.get().surface())));
  }

  private Optional<PenaltyMethod.Ending> runPenaltyMethod(
      Scheme scheme, Consumer<Iteration> trace) {
    Candidate start = evenStart(scheme, starts.first());
    if (cascade.shape.beams() > 1) {
      Surface continuous = Surface.of(scheme);
      start =
          start.orBetter(
              spreadStart.find(near -> direct.project(continuous, near, Optional.empty())));
    }
    for (int i = 0; i < OTHER_STARTS && !start.feasible(); i++) {
      start = evenStart(scheme, starts.next());
    }
    if (!start.feasible()) {
      return Optional.empty();
    }
    PenaltyMethod method =
        penaltyMethods.computeIfAbsent(
            scheme, unused -> new PenaltyMethod(cascade, scheme, schedule()));
    return Optional.of(
        method.run(
            start,
            (outer, inner, power, objective, violation) ->
                trace.accept(
                    new Iteration(
                        outer,
                        inner,
                        cascade.toWatts(power),
                        cascade.toWatts(objective),
                        violation))));
  }

  /** The given phases with β = ½, or with a conventional surface's own amplitudes. */
  private Candidate evenStart(Scheme scheme, Coefficients phases) {
    for (double[] side : phases.sides) {
      SphereDescent.normalize(side, cascade.shape.elements(), 2);
    }
    return direct.project(
        Surface.of(scheme == Scheme.CONVENTIONAL ? scheme : Scheme.ES), phases, Optional.empty());
  }

  /**
   * The bound is found around the relaxed scheme's own optimum, so that every row gets the same.
   */
  private double lowerBound(Scheme scheme, Candidate design) {
    Scheme relaxed = scheme == Scheme.CONVENTIONAL ? scheme : Scheme.ES;
    PowerBounds finder =
        bounds.computeIfAbsent(relaxed, unused -> new PowerBounds(cascade, relaxed));
    Candidate optimum = direct.search(Surface.of(relaxed));
    return optimum.feasible()
        ? knownBounds.computeIfAbsent(relaxed, unused -> finder.around(optimum))
        : finder.around(design);
  }

  private Design design(Surface surface, Candidate candidate) {
    DesignWriter writer = new DesignWriter(cascade, surface);
    for (int k = 0; k < cascade.shape.users(); k++) {
      writer.setCoefficients(k, candidate, cascade.shape.side(k));
    }
    for (int j = 0; j < cascade.shape.beams(); j++) {
      writer.setBeam(j, candidate, j, 1);
    }
    return writer.simultaneous();
  }

  private Schedule schedule() {
    return new Schedule(
        settings.rankPenalty(),
        settings.rankPenaltyGrowth(),
        settings.binaryPenalty(),
        settings.binaryPenaltyGrowth(),
        settings.innerTolerance(),
        settings.violationTolerance(),
        settings.maxInnerIterations(),
        settings.maxOuterIterations());
  }
}
