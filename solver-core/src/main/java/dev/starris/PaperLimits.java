package dev.starris;

import dev.starris.internal.problem.Scope;
import dev.starris.internal.problem.Trait;
import dev.starris.model.Demand;
import dev.starris.model.Objective;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import java.util.Locale;
import java.util.Optional;

/** Which problems the paper's algorithms take, and the reason for each that they do not. */
final class PaperLimits {
  private static final Scope SCOPE = Scope.of(Trait.MULTICAST);

  private PaperLimits() {}

  /** What the problem has that the paper's algorithms do not cover, if anything. */
  static Optional<Trait> beyond(Demand demand, Surface surface, int surfaces) {
    return surfaces > 1
        ? Optional.of(Trait.SEVERAL_SURFACES)
        : SCOPE.beyond(Trait.of(demand, surface, 1));
  }

  /** The published method is a baseline, so no other method may answer under its name. */
  static void requireCovered(Demand demand, Surface surface, int surfaces) {
    Optional<Trait> beyond = beyond(demand, surface, surfaces);
    if (beyond.isPresent()) {
      throw notPublished(
          demand.objective() == Objective.POWER
              ? beyond.get().words
              : "any objective but the least power");
    }
  }

  static void requireSurface(SolverSettings settings, Surface surface) {
    boolean published = settings.method() == Method.PUBLISHED;
    if (published && surface.phaseBits().isPresent()) {
      throw notPublished("quantised phases");
    }
    if (surface.couplesPhases() && !settings.searches(settings.method())) {
      throw published
          ? notPublished("coupled phases")
          : new IllegalArgumentException(
              "the paper's algorithms do not cover coupled phases: set refine = true or method = direct");
    }
  }

  static void requireSize(Method method, Surface surface, int beams, int elements, int antennas) {
    String name = method.name().toLowerCase(Locale.ROOT);
    if (elements > SolverSettings.MAX_SDP_ELEMENTS) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "method %s takes at most %d elements, not %d: set method = direct",
              name,
              SolverSettings.MAX_SDP_ELEMENTS,
              elements));
    }
    int unknowns = beams * antennas * antennas;
    if (surface.scheme() != Scheme.TS && unknowns > SolverSettings.MAX_SDP_BEAM_UNKNOWNS) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "under method %s, beams × antennas² may be at most %d, not %d: set method = direct",
              name,
              SolverSettings.MAX_SDP_BEAM_UNKNOWNS,
              unknowns));
    }
  }

  private static IllegalArgumentException notPublished(String what) {
    return new IllegalArgumentException(
        "method published runs only the paper's algorithms, which do not cover "
            + what
            + ": set method = direct");
  }
}
