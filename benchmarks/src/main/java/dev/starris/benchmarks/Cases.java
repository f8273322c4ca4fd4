package dev.starris.benchmarks;

import dev.starris.model.Access;
import dev.starris.model.Aim;
import dev.starris.model.Amplifier;
import dev.starris.model.Consumption;
import dev.starris.model.Objective;
import dev.starris.model.Role;
import dev.starris.model.Scheme;
import dev.starris.model.Signals;
import dev.starris.model.Surface;
import dev.starris.model.Unknown;
import java.util.List;
import java.util.stream.Stream;

/** The problems that the benchmarks time beyond the paper's own. Budgets are in watts. */
final class Cases {
  private static final Size ROOMY = new Size(4, 20, 4);

  /** More users than antennas. */
  private static final Size CROWDED = new Size(4, 10, 2);

  private static final Surface ES = Surface.of(Scheme.ES);
  private static final Surface MS = Surface.of(Scheme.MS);
  private static final Surface ACTIVE = ES.withAmplifier(new Amplifier(1e-3, 1e-12));
  private static final Aim EFFICIENCY =
      Aim.of(Objective.ENERGY_EFFICIENCY)
          .withBudget(1)
          .withConsumption(new Consumption(0.4, 0.1, 1e-3));

  private Cases() {}

  static Case sumRate(Size size) {
    return Case.of("sum rate", size, sumRate(0.1));
  }

  static Case formula(Size size) {
    return Case.of("`sum(rate)`", size, Aim.maximize("sum(rate)").withBudget(0.1));
  }

  /** At this budget, the best design without floors would leave some users out. */
  static Case floors(Size size) {
    return Case.of("sum rate with floors", size, sumRate(1e-3).withRateFloors(size.each(1.5)));
  }

  /** The problems whose beams have closed forms. */
  static List<Case> closedForms(Size size) {
    Aim power = Aim.of(Objective.POWER).withTargets(size.each(10));
    return List.of(
        sumRate(size),
        Case.of("sum rate, MS", size, sumRate(0.1)).with(MS),
        Case.of("least power", size, power),
        Case.of("least power, MS", size, power).with(MS),
        Case.of("least rate", size, minRate(0.1)),
        Case.of("least rate, MS", size, minRate(0.1)).with(MS));
  }

  /** One problem for each model of the general search. */
  static List<Case> models(Size size) {
    Aim rate = sumRate(0.1);
    Aim uplink = Aim.of(Objective.SUM_RATE).withUserBudgets(size.each(0.01));
    return List.of(
        floors(size),
        Case.of("energy efficiency", size, EFFICIENCY),
        Case.of("RSMA", size, rate).with(Access.RSMA),
        Case.of("NOMA", size, rate).with(Access.NOMA),
        Case.of("uplink", size, uplink).with(size.unicast().withUplink()),
        Case.of("two antennas a user", size, rate).with(pairs(size)),
        Case.of("active surface", size, rate).with(ACTIVE),
        Case.of("groups of 4", size, rate).with(ES.withGroupSize(4)));
  }

  /** Small problems of every kind, as papers pose them. */
  static List<Case> catalogue() {
    return Stream.of(objectives(), formulas(), access(), hardware()).flatMap(List::stream).toList();
  }

  private static List<Case> objectives() {
    Signals spied = everyOther(Role.EAVESDROPPER);
    Signals fed = everyOther(Role.HARVESTER);
    Aim harvest = Aim.of(Objective.HARVESTED_POWER).withBudget(0.1).withRateFloors(ROOMY.each(4));
    return List.of(
        Case.of("floors", ROOMY, sumRate(0.01).withRateFloors(ROOMY.each(1.5))),
        Case.of("floors-conventional", ROOMY, sumRate(0.1).withRateFloors(ROOMY.each(2)))
            .with(Surface.of(Scheme.CONVENTIONAL)),
        Case.of("efficiency", ROOMY, EFFICIENCY),
        Case.of("efficiency-floors", ROOMY, EFFICIENCY.withRateFloors(ROOMY.each(5))),
        Case.of("secrecy-sum", CROWDED, Aim.of(Objective.SECRECY_SUM_RATE).withBudget(0.1))
            .with(spied),
        Case.of("secrecy-min", ROOMY, Aim.of(Objective.SECRECY_MIN_RATE).withBudget(1)).with(spied),
        Case.of("harvest", ROOMY, harvest).with(fed),
        Case.of("harvest-floors", ROOMY, power(2).withHarvestFloor(Math.pow(10, -9.5))).with(fed));
  }

  private static List<Case> formulas() {
    Aim packets = Aim.maximize("sum(rate - 0.435 * sqrt(1 - (1 + sinr)^-2))");
    Aim leastEfficiency = Aim.maximize("min(rate / (beam_power / 0.4 + 0.025))");
    return List.of(
        Case.of("fairness", ROOMY, Aim.maximize("sum(log(rate))").withBudget(0.1)),
        Case.of("short-packets", ROOMY, packets.subjectTo("rate >= 1").withBudget(0.01)),
        Case.of("least-efficiency", ROOMY, leastEfficiency.withBudget(1)),
        Case.of("per-antenna", ROOMY, sumRate(1).subjectTo("antenna_power <= 0.01")),
        Case.of("covert", CROWDED, sumRate(0.1).subjectTo("received <= 1e-13"))
            .with(everyOther(Role.HARVESTER)));
  }

  private static List<Case> access() {
    Signals uplink = ROOMY.unicast().withUplink();
    double[] budgets = ROOMY.each(0.01);
    Aim offloading =
        Aim.minimize("sum(beam_power * 5 * x / rate + 0.02 * (1 - x)^3)")
            .subjectTo("5 * x <= rate")
            .withUnknown(new Unknown("x", 0, 1, true))
            .withUserBudgets(ROOMY.each(0.1));
    return List.of(
        Case.of("rsma-floors", CROWDED, sumRate(0.1).withRateFloors(CROWDED.each(1)))
            .with(Access.RSMA),
        Case.of("rsma-min-rate", CROWDED, minRate(1)).with(Access.RSMA),
        Case.of("rsma-power", CROWDED, power(1.5)).with(Access.RSMA),
        Case.of("noma-min-rate", CROWDED, minRate(0.1)).with(Access.NOMA),
        Case.of("oma-power", ROOMY, power(1)).with(Access.OMA),
        Case.of("uplink", ROOMY, Aim.of(Objective.MIN_RATE).withUserBudgets(budgets)).with(uplink),
        Case.of("uplink-noma", CROWDED, Aim.of(Objective.SUM_RATE).withUserBudgets(budgets))
            .with(uplink.withAccess(Access.NOMA)),
        Case.of("offloading", ROOMY, offloading).with(uplink));
  }

  private static List<Case> hardware() {
    return List.of(
        Case.of("antennas", ROOMY, sumRate(0.1)).with(pairs(ROOMY)),
        Case.of("antennas-power", ROOMY, Aim.of(Objective.POWER).withRateFloors(6, 6))
            .with(pairs(ROOMY)),
        Case.of("active", ROOMY, sumRate(0.1)).with(ACTIVE),
        Case.of("active-power", CROWDED, power(0.5)).with(ACTIVE),
        Case.of("groups", ROOMY, sumRate(0.1)).with(ES.withGroupSize(4)),
        Case.of("groups-whole", CROWDED, minRate(0.1))
            .with(Access.RSMA)
            .with(ES.withGroupSize(10)));
  }

  private static Aim sumRate(double budget) {
    return Aim.of(Objective.SUM_RATE).withBudget(budget);
  }

  private static Aim minRate(double budget) {
    return Aim.of(Objective.MIN_RATE).withBudget(budget);
  }

  private static Aim power(double rate) {
    return Aim.of(Objective.POWER).withRateFloors(ROOMY.each(rate));
  }

  private static Signals everyOther(Role role) {
    return ROOMY.unicast().withRoles(List.of(Role.USER, role, Role.USER, role));
  }

  /** The same antennas, joined in pairs into half as many users. */
  private static Signals pairs(Size size) {
    return new Size(size.users() / 2, size.elements(), size.antennas())
        .unicast()
        .withUserAntennas(2);
  }
}
