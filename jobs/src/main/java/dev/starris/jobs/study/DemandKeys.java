package dev.starris.jobs.study;

import static dev.starris.jobs.study.value.Numbers.dbmOfWatts;
import static dev.starris.jobs.study.value.Numbers.decibels;
import static dev.starris.jobs.study.value.Numbers.power;
import static dev.starris.jobs.study.value.Numbers.ratio;
import static dev.starris.jobs.study.value.Numbers.real;
import static dev.starris.jobs.study.value.Words.oneOf;

import dev.starris.jobs.study.value.SinrTarget;
import dev.starris.jobs.study.value.ValueType;
import dev.starris.jobs.study.value.Words;
import dev.starris.model.Access;
import dev.starris.model.Demand;
import dev.starris.model.Objective;
import dev.starris.model.Scheme;
import dev.starris.model.Traffic;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** What the users ask for, and what is optimised. */
final class DemandKeys {
  private static final ValueType<Double> SINR =
      SinrTarget.between(10 * Math.log10(Demand.MIN_SINR), 10 * Math.log10(Demand.MAX_SINR));

  static final Key<Objective> OBJECTIVE =
      Key.axis(
          "objective",
          "objective",
          oneOf(List.of(Objective.POWER, Objective.SUM_RATE, Objective.MIN_RATE), Words::name),
          "power");
  static final Key<Traffic> TRAFFIC =
      Key.axis("traffic", "traffic", oneOf(Traffic.class), "unicast", "multicast");
  static final Key<Double> OWN_SINRS =
      Key.list("per-user.sinr", SINR).when(point -> asks(point, DemandKeys.OWN_SINRS));
  static final Key<Double> UNICAST_SINR =
      Key.axis("sinr.unicast", "sinr_db", SINR, "0 dB")
          .when(point -> sharesTarget(point, Traffic.UNICAST));
  static final Key<Double> MULTICAST_SINR =
      Key.axis("sinr.multicast", "sinr_db", SINR, "10 dB")
          .when(point -> sharesTarget(point, Traffic.MULTICAST));
  static final Key<Double> SINR_OFFSETS =
      Key.list("per-user.sinr-offset", decibels(-120, 120))
          .when(point -> asks(point, DemandKeys.SINR_OFFSETS));
  static final Key<Double> BUDGET =
      Key.axis(
              "base-station.power",
              "budget_dbm",
              power(dbmOfWatts(Demand.MIN_BUDGET_WATTS), dbmOfWatts(Demand.MAX_BUDGET_WATTS)),
              "30 dBm")
          .when(point -> asks(point, DemandKeys.BUDGET));
  static final Key<Double> WEIGHTS =
      Key.list("per-user.weight", real(0, Demand.MAX_WEIGHT))
          .when(point -> asks(point, DemandKeys.WEIGHTS));
  static final Key<Double> OWN_NOISES = Key.list("per-user.noise", power());
  static final Key<Double> NOISE =
      Key.axis("noise", "noise_dbm", power(), "-90 dBm")
          .when(values -> values.isDefault(OWN_NOISES));
  static final Key<Access> ACCESS =
      Key.axis("access", "access", oneOf(List.of(Access.SDMA, Access.NOMA), Words::name), "sdma")
          .when(
              point ->
                  point.get(TRAFFIC) == Traffic.UNICAST
                      && point.get(SurfaceKeys.SCHEMES).rule() != Scheme.TS);

  static final List<Key<?>> ALL =
      List.of(
          OBJECTIVE,
          TRAFFIC,
          OWN_SINRS,
          UNICAST_SINR,
          MULTICAST_SINR,
          SINR_OFFSETS,
          BUDGET,
          WEIGHTS,
          OWN_NOISES,
          NOISE,
          ACCESS);

  private DemandKeys() {}

  /** The keys that this objective reads, of those that not all do. */
  static List<Key<?>> keysOf(Objective objective) {
    return switch (objective) {
      case POWER -> List.of(OWN_SINRS, UNICAST_SINR, MULTICAST_SINR, SINR_OFFSETS);
      case SUM_RATE -> List.of(BUDGET, WEIGHTS);
      default -> List.of(BUDGET);
    };
  }

  static double leastNoiseDbm(Values study) {
    return Collections.min(study.all(noiseKey(study)));
  }

  static Key<Double> noiseKey(Values study) {
    return study.isDefault(OWN_NOISES) ? NOISE : OWN_NOISES;
  }

  static Demand demand(Values point) {
    Traffic traffic = point.get(TRAFFIC);
    double budget = watts(point.get(BUDGET));
    double[] noises =
        GeometryKeys.forEachUser(point, OWN_NOISES, point.get(NOISE)).stream()
            .mapToDouble(DemandKeys::watts)
            .toArray();
    Demand demand =
        switch (point.get(OBJECTIVE)) {
          case POWER -> Demand.perUser(traffic, targets(point), noises);
          case SUM_RATE -> Demand.sumRate(traffic, budget, weights(point), noises);
          default -> Demand.minRate(traffic, budget, noises);
        };
    return demand.withAccess(point.get(ACCESS));
  }

  private static double[] targets(Values point) {
    double shared = point.get(targetKey(point.get(TRAFFIC)));
    List<Double> targets = GeometryKeys.forEachUser(point, OWN_SINRS, shared);
    List<Double> offsets = GeometryKeys.forEachUser(point, SINR_OFFSETS, 0);
    return IntStream.range(0, targets.size())
        .mapToDouble(user -> ratio(targets.get(user) + offsets.get(user)))
        .toArray();
  }

  private static double[] weights(Values point) {
    return GeometryKeys.forEachUser(point, WEIGHTS, 1).stream().mapToDouble(w -> w).toArray();
  }

  private static double watts(double dbm) {
    return ratio(dbm - 30);
  }

  private static Key<Double> targetKey(Traffic traffic) {
    return switch (traffic) {
      case UNICAST -> UNICAST_SINR;
      case MULTICAST -> MULTICAST_SINR;
    };
  }

  private static boolean sharesTarget(Values point, Traffic traffic) {
    return point.get(TRAFFIC) == traffic
        && asks(point, targetKey(traffic))
        && point.isDefault(OWN_SINRS);
  }

  private static boolean asks(Values point, Key<?> key) {
    return keysOf(point.get(OBJECTIVE)).contains(key);
  }
}
