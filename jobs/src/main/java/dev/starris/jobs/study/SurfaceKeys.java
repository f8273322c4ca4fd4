package dev.starris.jobs.study;

import static dev.starris.jobs.study.value.Numbers.real;
import static dev.starris.jobs.study.value.Numbers.whole;
import static dev.starris.jobs.study.value.Words.flag;
import static dev.starris.jobs.study.value.Words.oneOf;

import dev.starris.model.Phases;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import java.util.List;
import java.util.Optional;

/** What the surface can do. */
final class SurfaceKeys {
  private static final int CONTINUOUS = 0;

  static final Key<Phases> PHASES =
      Key.axis("surface.phases", "phases", oneOf(Phases.class), "independent");
  static final Key<Double> EFFICIENCY =
      Key.axis("surface.efficiency", "efficiency", real(1e-6, 1), "1");
  static final Key<Integer> PHASE_BITS =
      Key.axis(
          "surface.phase-bits",
          "phase_bits",
          whole(1, Surface.MAX_PHASE_BITS).or("continuous", CONTINUOUS, null),
          "continuous");
  static final Key<SchemeChoice> SCHEMES =
      Key.axis(
          "schemes",
          "scheme",
          oneOf(SchemeChoice.ALL, SchemeChoice::name),
          "es",
          "ms",
          "ts",
          "ues",
          "conventional");
  static final Key<Boolean> KEEP_HALVES =
      Key.fixed("surface.keep-halves", flag(), "false").when(SurfaceKeys::isConventional);

  static final List<Key<?>> ALL = List.of(PHASES, EFFICIENCY, PHASE_BITS, SCHEMES, KEEP_HALVES);

  private SurfaceKeys() {}

  static boolean isBaseline(Values point) {
    return point.get(SCHEMES).baseline() != null;
  }

  /** A warning if a conventional surface is whole at some point, and the study did not say so. */
  static Optional<String> lostHalves(Draft draft, List<Point> points) {
    List<Point> conventional =
        points.stream().filter(point -> point.surface().scheme() == Scheme.CONVENTIONAL).toList();
    long oneSided =
        conventional.stream()
            .map(Point::shape)
            .filter(shape -> shape.transmissionUsers() == 0 || shape.reflectionUsers() == 0)
            .count();
    if (oneSided == 0 || draft.entry(KEEP_HALVES).isPresent()) {
      return Optional.empty();
    }
    String where =
        oneSided == conventional.size()
            ? ""
            : " at "
                + oneSided
                + " of its "
                + conventional.size()
                + " points, where its curve jumps";
    return Optional.of(
        "with all users on one side, conventional serves them with the whole surface and not with one half"
            + where
            + ": set surface.keep-halves = true to keep the halves, or false to accept this");
  }

  private static boolean isConventional(Values point) {
    return point.get(SCHEMES).rule() == Scheme.CONVENTIONAL;
  }

  static Surface surface(Values point) {
    Surface surface =
        Surface.of(point.get(SCHEMES).rule())
            .withPhases(point.get(PHASES))
            .withEfficiency(point.get(EFFICIENCY))
            .withKeptHalves(point.get(KEEP_HALVES));
    int bits = point.get(PHASE_BITS);
    return bits == CONTINUOUS ? surface : surface.withPhaseBits(bits);
  }
}
