package dev.starris.jobs.study;

import static dev.starris.jobs.study.value.Numbers.powerOrOff;
import static dev.starris.jobs.study.value.Numbers.real;
import static dev.starris.jobs.study.value.Numbers.whole;
import static dev.starris.jobs.study.value.Words.flag;
import static dev.starris.jobs.study.value.Words.oneOf;

import dev.starris.Baseline;
import dev.starris.SolverSettings;
import dev.starris.model.Amplifier;
import dev.starris.model.Phases;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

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

  static final Key<Double> SPLIT =
      Key.axis("surface.split", "split", real(0, 1), "0.5")
          .when(point -> point.get(SCHEMES).equals(SchemeChoice.FIXED_SPLIT));
  static final Key<Integer> GROUP_SIZE =
      Key.axis("surface.group-size", "group_size", whole(1, SolverSettings.MAX_ELEMENTS), "1")
          .when(point -> !isBaseline(point));
  static final Key<Double> AMPLIFIER_POWER =
      Key.axis("surface.amplifier.power", "surface_budget_dbm", powerOrOff(), "off")
          .when(point -> !isBaseline(point));
  static final Key<Double> AMPLIFIER_NOISE =
      Key.axis("surface.amplifier.noise", "surface_noise_dbm", powerOrOff(), "-90 dBm")
          .when(SurfaceKeys::isActive);

  static final List<Key<?>> ALL =
      List.of(
          PHASES,
          EFFICIENCY,
          PHASE_BITS,
          GROUP_SIZE,
          AMPLIFIER_POWER,
          AMPLIFIER_NOISE,
          SCHEMES,
          SPLIT,
          KEEP_HALVES);

  private SurfaceKeys() {}

  static boolean isBaseline(Values point) {
    return point.get(SCHEMES).baseline() != null;
  }

  static boolean isAbsent(Values point) {
    return point.get(SCHEMES).baseline() == Baseline.NONE;
  }

  /** Whether the paper's algorithms have nothing to do here, since the scheme is for comparison. */
  static boolean isForComparison(Values point) {
    return isBaseline(point) || split(point).isPresent();
  }

  private static boolean isActive(Values point) {
    return !point.isDefault(AMPLIFIER_POWER);
  }

  private static OptionalDouble split(Values point) {
    if (point.get(SCHEMES).equals(SchemeChoice.REFLECT_ONLY)) {
      return OptionalDouble.of(0);
    }
    return SPLIT.appliesTo(point) ? OptionalDouble.of(point.get(SPLIT)) : OptionalDouble.empty();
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
            .withKeptHalves(point.get(KEEP_HALVES))
            .withGroupSize(point.get(GROUP_SIZE));
    OptionalDouble split = split(point);
    if (split.isPresent()) {
      surface = surface.withSplit(split.getAsDouble());
    }
    if (isActive(point)) {
      surface =
          surface.withAmplifier(
              new Amplifier(
                  AimKeys.watts(point.get(AMPLIFIER_POWER)),
                  AimKeys.watts(point.get(AMPLIFIER_NOISE))));
    }
    int bits = point.get(PHASE_BITS);
    return bits == CONTINUOUS ? surface : surface.withPhaseBits(bits);
  }
}
