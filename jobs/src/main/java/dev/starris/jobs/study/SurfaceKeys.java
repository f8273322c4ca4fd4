package dev.starris.jobs.study;

import static dev.starris.jobs.study.value.Numbers.real;
import static dev.starris.jobs.study.value.Numbers.whole;
import static dev.starris.jobs.study.value.Words.oneOf;

import dev.starris.model.Phases;
import dev.starris.model.Surface;
import java.util.List;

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

  static final List<Key<?>> ALL = List.of(PHASES, EFFICIENCY, PHASE_BITS, SCHEMES);

  private SurfaceKeys() {}

  static boolean isBaseline(Values point) {
    return point.get(SCHEMES).baseline() != null;
  }

  static Surface surface(Values point) {
    Surface surface =
        Surface.of(point.get(SCHEMES).rule())
            .withPhases(point.get(PHASES))
            .withEfficiency(point.get(EFFICIENCY));
    int bits = point.get(PHASE_BITS);
    return bits == CONTINUOUS ? surface : surface.withPhaseBits(bits);
  }
}
