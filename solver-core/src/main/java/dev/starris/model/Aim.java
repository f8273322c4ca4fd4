package dev.starris.model;

import dev.starris.internal.formula.Source;
import dev.starris.internal.formula.Vocabulary;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * An objective and its constraints. Arrays have an entry for each receiver, and those of receivers
 * that are no users are not read. Formulas are checked by {@link Demand#of}. Immutable.
 */
public final class Aim {
  /** The most constraints, and the most unknowns. */
  public static final int MAX_STATEMENTS = 32;

  private static final double[] NONE = {};

  private final Objective objective;
  private final String formula;
  private final boolean maximizes;
  private List<String> constraints = List.of();
  private Map<String, Double> constants = Map.of();
  private List<Unknown> unknowns = List.of();
  private double[] targets = NONE;
  private double[] weights = NONE;
  private double[] userBudgets = NONE;
  private double budgetWatts = Double.POSITIVE_INFINITY;
  private double harvestFloorWatts;
  private Consumption consumption = new Consumption(1, 0, 0);

  private Aim(Objective objective, String formula, boolean maximizes) {
    this.objective = objective;
    this.formula = formula;
    this.maximizes = maximizes;
  }

  /** A built-in objective. The power then needs targets, and any other a budget. */
  public static Aim of(Objective objective) {
    Require.that(objective != Objective.FORMULA, "give the formula to maximize or minimize");
    return new Aim(objective, objective.formula, objective.maximized);
  }

  public static Aim maximize(String formula) {
    return new Aim(Objective.FORMULA, formula, true);
  }

  public static Aim minimize(String formula) {
    return new Aim(Objective.FORMULA, formula, false);
  }

  /** One spelling for all formulas that differ only in their spaces. */
  public static String spelling(String formula) {
    return new Source(formula).spelling();
  }

  /** With one more constraint, such as {@code "antenna_power <= 0.01"}. */
  public Aim subjectTo(String constraint) {
    return with(copy -> copy.constraints = added(constraints, constraint, "constraints"));
  }

  public Aim withConstant(String name, double value) {
    Vocabulary.requireFree(name);
    requireUnused(name);
    Require.that(Double.isFinite(value), "the constant " + name + " must be finite", value);
    Map<String, Double> more = new HashMap<>(constants);
    more.put(name, value);
    return with(copy -> copy.constants = Map.copyOf(more));
  }

  public Aim withUnknown(Unknown unknown) {
    requireUnused(unknown.name());
    return with(copy -> copy.unknowns = added(unknowns, unknown, "unknowns"));
  }

  /** The SINR, as a ratio, that each user must reach. It stands for the rate log₂(1 + SINR). */
  public Aim withTargets(double... sinr) {
    for (double target : sinr) {
      Require.that(
          target >= Demand.MIN_SINR && target <= Demand.MAX_SINR,
          "an SINR target must be a ratio from 1e-6 to 1e6 (-60 to 60 dB)",
          target);
    }
    return with(copy -> copy.targets = sinr.clone());
  }

  /** The same as rates in bit/s/Hz, of which some may be 0. */
  public Aim withRateFloors(double... rates) {
    for (double rate : rates) {
      Require.that(rate >= 0 && rate <= 200, "a rate floor must be from 0 to 200 bit/s/Hz", rate);
    }
    double[] sinr =
        Arrays.stream(rates).map(r -> StrictMath.expm1(r * StrictMath.log(2))).toArray();
    return with(copy -> copy.targets = sinr);
  }

  /** The users' weights in the sum rate, and the quantity {@code weight}. */
  public Aim withWeights(double... chosen) {
    for (double weight : chosen) {
      Require.that(
          weight >= 0 && weight <= Demand.MAX_WEIGHT, "a weight must be from 0 to 1e6", weight);
    }
    return with(copy -> copy.weights = chosen.clone());
  }

  /** The most that the base station may send in the downlink. */
  public Aim withBudget(double watts) {
    requireBudget(watts);
    return with(copy -> copy.budgetWatts = watts);
  }

  /** The most that each user may send in the uplink. */
  public Aim withUserBudgets(double... watts) {
    Arrays.stream(watts).forEach(Aim::requireBudget);
    return with(copy -> copy.userBudgets = watts.clone());
  }

  /** What each harvester must receive. */
  public Aim withHarvestFloor(double watts) {
    Require.watts("the harvest floor", watts);
    return with(copy -> copy.harvestFloorWatts = watts);
  }

  public Aim withConsumption(Consumption chosen) {
    return with(copy -> copy.consumption = chosen);
  }

  public Objective objective() {
    return objective;
  }

  /** The objective's formula. A built-in one has one too. */
  public String formula() {
    return formula;
  }

  public boolean maximizes() {
    return maximizes;
  }

  public List<String> constraints() {
    return constraints;
  }

  public Map<String, Double> constants() {
    return constants;
  }

  public List<Unknown> unknowns() {
    return unknowns;
  }

  /** Whether the objective or a constraint has this name in it. */
  public boolean mentions(String name) {
    return Stream.concat(Stream.of(formula), constraints.stream())
        .anyMatch(text -> new Source(text).mentions(name));
  }

  /** The SINR that the receiver must reach if it is a user; 0 if there is none. */
  public double target(int receiver) {
    return targets.length == 0 ? 0 : targets[receiver];
  }

  /** 1 unless weights were given. */
  public double weight(int receiver) {
    return weights.length == 0 ? 1 : weights[receiver];
  }

  /** +∞ unless it was given. */
  public double budgetWatts() {
    return budgetWatts;
  }

  /** +∞ unless it was given. */
  public double userBudgetWatts(int receiver) {
    return userBudgets.length == 0 ? Double.POSITIVE_INFINITY : userBudgets[receiver];
  }

  /** 0 unless it was given. */
  public double harvestFloorWatts() {
    return harvestFloorWatts;
  }

  public Consumption consumption() {
    return consumption;
  }

  /** Refuses an aim that has no meaning for these signals. */
  void requireMeaningful(Signals signals) {
    requireOneEach("SINR target", targets, signals);
    requireOneEach("weight", weights, signals);
    requireOneEach("budget", userBudgets, signals);
    int[] users = signals.receivers(Role.USER);
    Require.that(
        Arrays.stream(users).anyMatch(r -> weight(r) > 0),
        "every weight is 0: give at least one user a weight");
    Require.that(
        signals.uplink() ? Double.isInfinite(budgetWatts) : userBudgets.length == 0,
        "the base station has the budget in the downlink, and each user in the uplink: give only that one");
    if (objective == Objective.POWER) {
      Require.that(
          Arrays.stream(users).allMatch(r -> target(r) > 0),
          "the least power needs a target for each user");
    } else {
      Require.that(
          userBudgets.length > 0 || Double.isFinite(budgetWatts),
          "any objective but the least power needs a budget");
    }
    Require.that(
        harvestFloorWatts == 0 || signals.receivers(Role.HARVESTER).length > 0,
        "a harvest floor needs a harvester: give a receiver that role");
  }

  private static void requireOneEach(String name, double[] values, Signals signals) {
    Require.that(
        values.length == 0 || values.length == signals.receivers(),
        "give one %s and one noise power for each user, not %s and %s"
            .formatted(name, values.length, signals.receivers()));
  }

  private static void requireBudget(double watts) {
    Require.that(
        watts >= Demand.MIN_BUDGET_WATTS && watts <= Demand.MAX_BUDGET_WATTS,
        "a power budget must be from 1e-15 to 1e9 W (-120 to 120 dBm)",
        watts);
  }

  private void requireUnused(String name) {
    Require.that(
        !constants.containsKey(name) && unknowns.stream().noneMatch(it -> it.name().equals(name)),
        name + " is already a constant or an unknown: choose another name");
  }

  private static <T> List<T> added(List<T> list, T item, String what) {
    Require.that(list.size() < MAX_STATEMENTS, "an aim has at most " + MAX_STATEMENTS + " " + what);
    return Stream.concat(list.stream(), Stream.of(item)).toList();
  }

  private Aim with(Consumer<Aim> change) {
    Aim copy = new Aim(objective, formula, maximizes);
    copy.constraints = constraints;
    copy.constants = constants;
    copy.unknowns = unknowns;
    copy.targets = targets;
    copy.weights = weights;
    copy.userBudgets = userBudgets;
    copy.budgetWatts = budgetWatts;
    copy.harvestFloorWatts = harvestFloorWatts;
    copy.consumption = consumption;
    change.accept(copy);
    return copy;
  }
}
