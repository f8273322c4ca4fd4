package dev.starris;

import dev.starris.internal.bounds.PowerBounds;
import dev.starris.internal.problem.Problem;
import dev.starris.internal.problem.Scope;
import dev.starris.internal.problem.Trait;
import dev.starris.model.Access;
import dev.starris.model.Aim;
import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Design;
import dev.starris.model.Objective;
import dev.starris.model.Role;
import dev.starris.model.Scheme;
import dev.starris.model.Signals;
import dev.starris.model.Surface;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * Bounds and proofs of infeasibility that a problem takes from a wider one with closed forms.
 *
 * <ul>
 *   <li>Constraints, listeners, a fixed split and a rule for the beams only narrow a problem.
 *   <li>A secrecy rate is at most the rate.
 *   <li>OMA is time switching with equal shares and one surface for all.
 *   <li>Without cancelling, the uplink's rates are those of a downlink with the same total power.
 * </ul>
 */
record BorrowedProofs(ClosedFormRoute route) {
  private static final Scope SCOPE =
      PowerBounds.SCOPE.and(
          Trait.OTHER_OBJECTIVE,
          Trait.CONSTRAINTS,
          Trait.LISTENERS,
          Trait.FIXED_SPLIT,
          Trait.FIXED_BEAMS,
          Trait.OMA,
          Trait.UPLINK);

  /** On the objective, in its unit. */
  OptionalDouble bound(Problem problem) {
    int[] users = problem.signals().receivers(Role.USER);
    Aim aim = problem.aim();
    double[] weights = Arrays.stream(users).mapToDouble(aim::weight).toArray();
    double budget = budget(problem, users);
    return switch (plainObjective(aim)) {
      case POWER -> boundOf(leastPower(problem));
      case SUM_RATE, SECRECY_SUM_RATE -> {
        Aim sum = Aim.of(Objective.SUM_RATE);
        yield rateBound(
            problem,
            users,
            aim.objective() == Objective.SUM_RATE ? sum.withWeights(weights) : sum,
            budget);
      }
      case MIN_RATE, SECRECY_MIN_RATE ->
          rateBound(problem, users, Aim.of(Objective.MIN_RATE), budget);
      case HARVESTED_POWER -> {
        double watts =
            Arrays.stream(problem.signals().receivers(Role.HARVESTER))
                .mapToDouble(r -> budget / powerPerWatt(problem, r))
                .sum();
        yield Double.isFinite(watts) ? OptionalDouble.of(watts) : OptionalDouble.empty();
      }
      default -> OptionalDouble.empty();
    };
  }

  /** The reason, if one is proven, why no design meets the floors. */
  Optional<String> infeasibility(Problem problem) {
    Optional<Result> frugal = leastPower(problem);
    if (frugal.filter(result -> result.status() == Status.INFEASIBLE).isPresent()) {
      return frugal.map(Result::message);
    }
    double needed = boundOf(frugal).orElse(0);
    double floor = problem.aim().harvestFloorWatts();
    for (int harvester : floor > 0 ? problem.signals().receivers(Role.HARVESTER) : new int[0]) {
      needed = Math.max(needed, floor * powerPerWatt(problem, harvester));
    }
    double budget = budget(problem, problem.signals().receivers(Role.USER));
    return needed > budget * (1 + 1e-6)
        ? Optional.of(
            String.format(
                Locale.ROOT,
                "the floors need at least %.4g W, and the budget is %.4g W: lower them or raise it",
                needed,
                budget))
        : Optional.empty();
  }

  /** A formula that spells a built-in objective has its bound. */
  private static Objective plainObjective(Aim aim) {
    for (Objective plain :
        aim.objective() == Objective.FORMULA
            ? List.of(Objective.POWER, Objective.MIN_RATE, Objective.SUM_RATE)
            : List.<Objective>of()) {
      Aim builtIn = Aim.of(plain);
      String unweighted = builtIn.formula().replace("weight * ", "");
      if (aim.maximizes() == builtIn.maximizes()
          && Aim.spelling(aim.formula()).equals(unweighted)) {
        return plain;
      }
    }
    return aim.objective();
  }

  private OptionalDouble rateBound(Problem problem, int[] users, Aim aim, double budget) {
    return budget <= Demand.MAX_BUDGET_WATTS
        ? boundOf(solveWider(problem, users, aim.withBudget(budget)))
        : OptionalDouble.empty();
  }

  /** For the users who have a floor. One above the greatest target is lowered to it. */
  private Optional<Result> leastPower(Problem problem) {
    Aim aim = problem.aim();
    int[] users =
        Arrays.stream(problem.signals().receivers(Role.USER))
            .filter(r -> aim.target(r) >= Demand.MIN_SINR)
            .toArray();
    double[] targets =
        Arrays.stream(users).mapToDouble(r -> Math.min(aim.target(r), Demand.MAX_SINR)).toArray();
    return users.length == 0
        ? Optional.empty()
        : solveWider(problem, users, Aim.of(Objective.POWER).withTargets(targets));
  }

  /**
   * A lower bound on what must be sent for each watt that this receiver gets; 0 if none is known.
   */
  private double powerPerWatt(Problem problem, int receiver) {
    // Under time switching, a surface that is given says nothing of what a listener hears.
    Problem free =
        problem.inTurn()
            ? new Problem(problem.channel(), problem.demand(), problem.surface())
            : problem;
    return boundOf(solveWider(free, new int[] {receiver}, Aim.of(Objective.POWER).withTargets(1)))
            .orElse(0)
        / problem.signals().noiseWatts(receiver);
  }

  /** For some receivers alone, as users of a downlink. */
  private Optional<Result> solveWider(Problem problem, int[] receivers, Aim aim) {
    Set<Trait> traits = problem.traits();
    Design given = problem.given();
    if (!SCOPE.covers(problem) || traits.containsAll(List.of(Trait.UPLINK, Trait.NOMA))) {
      return Optional.empty();
    }
    Channel whole = problem.channel();
    int[] transmitted =
        Arrays.stream(receivers).filter(r -> r < whole.transmissionUsers()).toArray();
    int[] reflected = Arrays.copyOfRange(receivers, transmitted.length, receivers.length);
    Channel plain =
        Channel.of(
            whole.g(),
            FixedSurface.rows(whole.v(), transmitted),
            FixedSurface.rows(whole.v(), reflected));
    Channel channel =
        whole
            .d()
            .map(
                d ->
                    plain.withDirectLinks(
                        FixedSurface.rows(d, transmitted), FixedSurface.rows(d, reflected)))
            .orElse(plain);
    Signals signals =
        Signals.of(
                problem.signals().traffic(),
                Arrays.stream(receivers).mapToDouble(problem.signals()::noiseWatts).toArray())
            .withAccess(traits.contains(Trait.NOMA) ? Access.NOMA : Access.SDMA);
    Surface surface = widerSurface(problem, receivers.length == whole.users());
    return route.solve(
        new Problem(
            channel,
            Demand.of(signals, aim),
            surface,
            given == null
                ? null
                : given.withCoefficients(FixedSurface.rows(given.coefficients(), receivers)),
            given == null));
  }

  /**
   * Without some receivers a side may be empty, where the closed forms know only full amplitudes.
   * Their bounds for continuous phases hold for smaller ones too, but no others.
   */
  private static Surface widerSurface(Problem problem, boolean sameReceivers) {
    Surface surface = problem.surface();
    boolean bands = problem.traits().contains(Trait.OMA);
    if (!bands && (problem.inTurn() || (sameReceivers && surface.split().orElse(0) % 1 == 0))) {
      return surface;
    }
    Surface wider =
        bands
            ? Surface.of(Scheme.TS)
            : surface.split().orElse(0.5) % 1 == 0
                ? Surface.of(Scheme.UES).withSplit(surface.split().getAsDouble())
                : Surface.of(Scheme.ES);
    return wider.withEfficiency(surface.efficiency());
  }

  private static double budget(Problem problem, int[] users) {
    return Math.min(
        problem.aim().budgetWatts(),
        Arrays.stream(users).mapToDouble(problem.aim()::userBudgetWatts).sum());
  }

  private static OptionalDouble boundOf(Optional<Result> result) {
    return result.map(Result::bound).orElse(OptionalDouble.empty());
  }
}
