package dev.starris;

import dev.starris.internal.bounds.modes.Capacity;
import dev.starris.internal.formula.Source;
import dev.starris.internal.problem.Problem;
import dev.starris.model.Aim;
import dev.starris.model.Demand;
import dev.starris.model.Design;
import dev.starris.model.Objective;
import dev.starris.model.Role;
import dev.starris.model.Unknown;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * All that is proven for a problem without closed forms: the tighter of its {@link BorrowedProofs}
 * and its {@link Capacity}. Constraints only narrow a problem, and a secrecy rate is at most the
 * rate, so neither changes a bound.
 */
final class Proofs {
  private static final double UNKNOWN = Double.POSITIVE_INFINITY;

  /** A need of so many watts only says that the search for one ran out of range. */
  private static final double BEYOND_ANY_POWER = 1e29;

  private final BorrowedProofs borrowed;

  Proofs(SolverSettings settings) {
    borrowed = new BorrowedProofs(settings);
  }

  /** On the objective, in its unit. */
  OptionalDouble bound(Problem problem) {
    double budget = budget(problem);
    Objective objective = plainObjective(problem.aim());
    double bound =
        switch (objective) {
          case POWER -> Math.max(borrowed.leastPower(problem), leastPowerByCapacity(problem));
          case SUM_RATE, SECRECY_SUM_RATE -> {
            boolean weighs =
                objective == Objective.SUM_RATE && problem.aim().formula().contains("weight");
            double[] weights = byUser(problem, k -> weighs ? problem.demand().weight(k) : 1);
            yield Math.min(
                borrowed.sumRate(problem, weights, budget),
                byCapacity(problem, it -> it.sumRate(weights, budget)));
          }
          case MIN_RATE, SECRECY_MIN_RATE ->
              Math.min(
                  borrowed.minRate(problem, budget), byCapacity(problem, it -> it.minRate(budget)));
          case ENERGY_EFFICIENCY ->
              byCapacity(problem, it -> it.efficiency(problem.channel().elements(), budget));
          case HARVESTED_POWER ->
              Arrays.stream(problem.signals().receivers(Role.HARVESTER))
                  .mapToDouble(r -> budget / borrowed.powerPerWatt(problem, r))
                  .sum();
          case FORMULA -> UNKNOWN;
        };
    boolean informative = Double.isFinite(bound) && (bound > 0 || objective != Objective.POWER);
    return informative ? OptionalDouble.of(bound) : OptionalDouble.empty();
  }

  /** The reason, if one is proven, why no design meets the floors. */
  Optional<String> infeasibility(Problem problem) {
    return borrowed
        .infeasibility(problem)
        .or(() -> beyondBudget(problem, borrowed.leastPower(problem)))
        .or(() -> beyondBudget(problem, leastPowerForHarvest(problem)))
        .or(
            () ->
                Double.isFinite(budget(problem))
                    ? beyondBudget(problem, leastPowerByCapacity(problem))
                    : Optional.empty());
  }

  /** The same, but it spends little on floors that a quick search finds to be within reach. */
  Optional<String> plainInfeasibility(Problem problem) {
    return borrowed.seemsFeasible(problem, budget(problem))
        ? beyondBudget(problem, leastPowerForHarvest(problem))
        : infeasibility(problem);
  }

  private double leastPowerForHarvest(Problem problem) {
    double needed = 0;
    double floor = problem.aim().harvestFloorWatts();
    for (int harvester : floor > 0 ? problem.signals().receivers(Role.HARVESTER) : new int[0]) {
      needed = Math.max(needed, floor * borrowed.powerPerWatt(problem, harvester));
    }
    return needed;
  }

  private static Optional<String> beyondBudget(Problem problem, double needed) {
    double budget = budget(problem);
    if (!(needed > budget * (1 + 1e-6))) {
      return Optional.empty();
    }
    return Optional.of(
        needed < BEYOND_ANY_POWER
            ? String.format(
                Locale.ROOT,
                "the floors need at least %.4g W, and the budget is %.4g W: lower them or raise it",
                needed,
                budget)
            : "some users cannot reach their floors within the budget: lower them or raise it");
  }

  /** A formula that spells a built-in objective, with or without weights, has its bound. */
  private static Objective plainObjective(Aim aim) {
    if (aim.objective() != Objective.FORMULA || hasOwnName(aim)) {
      return aim.objective();
    }
    String spelling = Aim.spelling(aim.formula());
    for (Objective plain : Objective.values()) {
      if (plain != Objective.FORMULA && aim.maximizes() == Aim.of(plain).maximizes()) {
        String formula = Aim.spelling(Aim.of(plain).formula());
        if (List.of(formula, formula.replace("weight * ", "")).contains(spelling)) {
          return plain;
        }
      }
    }
    return Objective.FORMULA;
  }

  /** A constant or an unknown may be called weight, say, and then takes that quantity's place. */
  private static boolean hasOwnName(Aim aim) {
    return Stream.concat(
            aim.constants().keySet().stream(), aim.unknowns().stream().map(Unknown::name))
        .anyMatch(new Source(aim.formula())::mentions);
  }

  private static double leastPowerByCapacity(Problem problem) {
    return capacity(problem).map(Capacity::leastPower).orElse(0.0);
  }

  private static double byCapacity(Problem problem, ToDoubleFunction<Capacity> bound) {
    return capacity(problem).map(bound::applyAsDouble).orElse(UNKNOWN);
  }

  private static Optional<Capacity> capacity(Problem problem) {
    Design given = problem.given();
    if (given == null) {
      return Capacity.of(problem);
    }
    if (given.coefficients().numRows == 0 || problem.surface().amplifier().isPresent()) {
      return Optional.empty();
    }
    int[] receiverOfRow = new int[problem.channel().users()];
    Arrays.setAll(receiverOfRow, row -> row / problem.signals().userAntennas());
    return Capacity.of(
        new FixedSurface(problem, FixedSurface.rows(given.coefficients(), receiverOfRow))
            .reduced());
  }

  /** The most that is sent in all, by the base station or by the users of an uplink. */
  private static double budget(Problem problem) {
    Demand demand = problem.demand();
    double[] own =
        byUser(problem, k -> demand.aim().userBudgetWatts(demand.signals().receiverOf(k)));
    return Math.min(demand.budgetWatts(), Arrays.stream(own).sum());
  }

  private static double[] byUser(Problem problem, IntToDoubleFunction value) {
    return IntStream.range(0, problem.demand().users()).mapToDouble(value).toArray();
  }
}
