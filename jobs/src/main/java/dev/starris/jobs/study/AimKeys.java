package dev.starris.jobs.study;

import static dev.starris.jobs.study.value.Numbers.dbmOfWatts;
import static dev.starris.jobs.study.value.Numbers.decibels;
import static dev.starris.jobs.study.value.Numbers.power;
import static dev.starris.jobs.study.value.Numbers.powerOrOff;
import static dev.starris.jobs.study.value.Numbers.rate;
import static dev.starris.jobs.study.value.Numbers.ratio;
import static dev.starris.jobs.study.value.Numbers.real;

import dev.starris.jobs.study.value.SinrTarget;
import dev.starris.jobs.study.value.Tuples;
import dev.starris.jobs.study.value.ValueType;
import dev.starris.model.Aim;
import dev.starris.model.Consumption;
import dev.starris.model.Demand;
import dev.starris.model.Objective;
import dev.starris.model.Traffic;
import java.util.Arrays;
import java.util.List;

/** The targets, floors and budgets of an objective, and the numbers that it reads. */
final class AimKeys {
  private static final ValueType<Double> SINR =
      SinrTarget.between(10 * Math.log10(Demand.MIN_SINR), 10 * Math.log10(Demand.MAX_SINR));
  private static final ValueType<Double> FLOOR = rate(0, 200);
  private static final ValueType<Double> BUDGET_LEVEL =
      power(dbmOfWatts(Demand.MIN_BUDGET_WATTS), dbmOfWatts(Demand.MAX_BUDGET_WATTS));

  static final Key<Double> OWN_SINRS = Key.list("per-user.sinr", SINR).when(AimKeys::hasTargets);
  static final Key<Double> UNICAST_SINR =
      Key.axis("sinr.unicast", "sinr_db", SINR, "0 dB")
          .when(point -> sharesTarget(point, Traffic.UNICAST));
  static final Key<Double> MULTICAST_SINR =
      Key.axis("sinr.multicast", "sinr_db", SINR, "10 dB")
          .when(point -> sharesTarget(point, Traffic.MULTICAST));
  static final Key<Double> SINR_OFFSETS =
      Key.list("per-user.sinr-offset", decibels(-120, 120)).when(AimKeys::hasTargets);
  static final Key<Double> BUDGET =
      Key.axis("base-station.power", "budget_dbm", BUDGET_LEVEL, "30 dBm")
          .when(point -> !hasTargets(point) && !DemandKeys.uplink(point));
  static final Key<Double> OWN_BUDGETS =
      Key.list("per-user.power", BUDGET_LEVEL).when(point -> DemandKeys.uplink(point));
  static final Key<Double> USER_BUDGET =
      Key.axis("users.power", "user_budget_dbm", BUDGET_LEVEL, "23 dBm")
          .when(point -> DemandKeys.uplink(point) && point.isDefault(OWN_BUDGETS));
  static final Key<List<Double>> WEIGHTS =
      Key.axis(
              "per-user.weight",
              "weights",
              Tuples.numbers(real(0, Demand.MAX_WEIGHT)).or("equal", List.of(), null),
              "equal")
          .when(point -> FormulaKeys.reads(point, "weight"));
  static final Key<Double> OWN_FLOORS =
      Key.list("per-user.rate-floor", FLOOR).when(point -> !hasTargets(point));
  static final Key<Double> RATE_FLOOR =
      Key.axis("rate-floor", "rate_floor", FLOOR, "0 bit/s/Hz")
          .when(point -> !hasTargets(point) && point.isDefault(OWN_FLOORS));
  static final Key<Double> HARVEST_FLOOR =
      Key.axis("harvest-floor", "harvest_floor_dbm", powerOrOff(), "off");
  static final Key<Double> AMPLIFIER_EFFICIENCY =
      Key.axis("consumption.amplifier-efficiency", "amplifier_efficiency", real(1e-6, 1), "1")
          .when(AimKeys::consumes);
  static final Key<Double> FIXED_CONSUMPTION =
      Key.axis("consumption.fixed", "fixed_consumption_dbm", powerOrOff(), "off")
          .when(AimKeys::consumes);
  static final Key<Double> ELEMENT_CONSUMPTION =
      Key.axis("consumption.per-element", "element_consumption_dbm", powerOrOff(), "off")
          .when(point -> consumes(point) && !SurfaceKeys.isAbsent(point));

  static final List<Key<?>> ALL =
      List.of(
          OWN_SINRS,
          UNICAST_SINR,
          MULTICAST_SINR,
          SINR_OFFSETS,
          BUDGET,
          OWN_BUDGETS,
          USER_BUDGET,
          WEIGHTS,
          OWN_FLOORS,
          RATE_FLOOR,
          HARVEST_FLOOR,
          AMPLIFIER_EFFICIENCY,
          FIXED_CONSUMPTION,
          ELEMENT_CONSUMPTION);

  private AimKeys() {}

  static Aim aim(Values point) {
    Aim aim =
        FormulaKeys.aim(point)
            .withHarvestFloor(watts(point.get(HARVEST_FLOOR)))
            .withConsumption(
                new Consumption(
                    point.get(AMPLIFIER_EFFICIENCY),
                    watts(point.get(FIXED_CONSUMPTION)),
                    watts(point.get(ELEMENT_CONSUMPTION))));
    if (WEIGHTS.appliesTo(point)) {
      aim = aim.withWeights(Receivers.numbers(point, WEIGHTS, point.get(WEIGHTS), 1));
    }
    if (BUDGET.appliesTo(point)) {
      aim = aim.withBudget(watts(point.get(BUDGET)));
    }
    if (DemandKeys.uplink(point)) {
      double[] levels = Receivers.numbers(point, OWN_BUDGETS, point.get(USER_BUDGET));
      aim = aim.withUserBudgets(Arrays.stream(levels).map(AimKeys::watts).toArray());
    }
    return hasTargets(point)
        ? aim.withTargets(targets(point))
        : aim.withRateFloors(Receivers.numbers(point, OWN_FLOORS, point.get(RATE_FLOOR)));
  }

  static double watts(double dbm) {
    return ratio(dbm - 30);
  }

  private static double[] targets(Values point) {
    boolean unicast = point.get(DemandKeys.TRAFFIC) == Traffic.UNICAST;
    double[] targets =
        Receivers.numbers(point, OWN_SINRS, point.get(unicast ? UNICAST_SINR : MULTICAST_SINR));
    double[] offsets = Receivers.numbers(point, SINR_OFFSETS, 0);
    Arrays.setAll(targets, user -> ratio(targets[user] + offsets[user]));
    return targets;
  }

  private static boolean hasTargets(Values point) {
    return point.get(FormulaKeys.OBJECTIVE) == Objective.POWER;
  }

  private static boolean sharesTarget(Values point, Traffic traffic) {
    return point.get(DemandKeys.TRAFFIC) == traffic
        && hasTargets(point)
        && point.isDefault(OWN_SINRS);
  }

  private static boolean consumes(Values point) {
    return FormulaKeys.reads(point, "consumed");
  }
}
