package dev.starris;

import static dev.starris.FixedSurface.rows;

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
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Bounds and proofs of infeasibility that a problem takes from a wider one with closed forms.
 *
 * <ul>
 *   <li>Constraints, listeners, a fixed split and a rule for the beams only narrow a problem.
 *   <li>OMA is time switching with equal shares and one surface for all.
 *   <li>Without cancelling, the uplink's rates are those of a downlink with the same total power.
 * </ul>
 */
final class BorrowedProofs {
  private static final Scope SCOPE =
      PowerBounds.SCOPE.and(
          Trait.OTHER_OBJECTIVE,
          Trait.CONSTRAINTS,
          Trait.LISTENERS,
          Trait.FIXED_SPLIT,
          Trait.FIXED_BEAMS,
          Trait.OMA,
          Trait.UPLINK);

  /** One receiver alone has nothing to cancel, so the access does not matter. */
  private static final Scope ANY_ACCESS = SCOPE.and(Trait.CROWDED_NOMA, Trait.RSMA);

  private final ClosedFormRoute proving;
  private final ClosedFormRoute searching;

  BorrowedProofs(SolverSettings settings) {
    proving = new ClosedFormRoute(settings.withCertify(true));
    searching = new ClosedFormRoute(settings.withCertify(false).withEffort(1));
  }

  /** For the users' weights; +∞ if none is known. */
  double sumRate(Problem problem, double[] weights, double budget) {
    return rateBound(problem, Aim.of(Objective.SUM_RATE).withWeights(weights), budget);
  }

  /** +∞ if none is known. */
  double minRate(Problem problem, double budget) {
    return rateBound(problem, Aim.of(Objective.MIN_RATE), budget);
  }

  /** What the floors need; 0 if nothing is known. */
  double leastPower(Problem problem) {
    return holdsFor(problem) ? boundOf(floors(problem)).orElse(0) : 0;
  }

  /** The reason, if one is proven, why no power meets the floors. */
  Optional<String> infeasibility(Problem problem) {
    boolean renumbers = usersWithFloors(problem).length < problem.signals().receivers();
    return floors(problem)
        .filter(unused -> holdsFor(problem))
        .flatMap(searching::solve)
        .filter(result -> result.status() == Status.INFEASIBLE)
        .map(result -> (renumbers ? "among the users with a floor, " : "") + result.message());
  }

  /** Whether a related problem meets the floors within the budget. That proves nothing. */
  boolean seemsFeasible(Problem problem, double budget) {
    return usersWithFloors(problem).length == 0
        || floors(problem)
            .flatMap(searching::solve)
            .flatMap(Result::design)
            .filter(design -> design.powerWatts() <= budget)
            .isPresent();
  }

  /** What must be sent for each watt that this receiver gets; 0 if nothing is known. */
  double powerPerWatt(Problem problem, int receiver) {
    // Under time switching, a surface that is given says nothing of what a listener hears.
    Problem free =
        problem.inTurn()
            ? new Problem(problem.channel(), problem.demand(), problem.surface())
            : problem;
    return boundOf(related(free, new int[] {receiver}, Aim.of(Objective.POWER).withTargets(1)))
            .orElse(0)
        / problem.signals().noiseWatts(receiver);
  }

  /**
   * Whether the related problem of several users is a wider one. It is not for NOMA in the uplink,
   * where only the base station must decode each stream.
   */
  private static boolean holdsFor(Problem problem) {
    return SCOPE.covers(problem)
        && !problem.traits().containsAll(List.of(Trait.UPLINK, Trait.NOMA));
  }

  private double rateBound(Problem problem, Aim aim, double budget) {
    int[] users = problem.signals().receivers(Role.USER);
    return holdsFor(problem) && budget <= Demand.MAX_BUDGET_WATTS
        ? boundOf(related(problem, users, aim.withBudget(budget))).orElse(Double.POSITIVE_INFINITY)
        : Double.POSITIVE_INFINITY;
  }

  /** The least power for the floors. One above the greatest target is lowered to it. */
  private static Optional<Problem> floors(Problem problem) {
    int[] users = usersWithFloors(problem);
    double[] targets =
        Arrays.stream(users)
            .mapToDouble(r -> Math.min(problem.aim().target(r), Demand.MAX_SINR))
            .toArray();
    return users.length == 0
        ? Optional.empty()
        : related(problem, users, Aim.of(Objective.POWER).withTargets(targets));
  }

  private static int[] usersWithFloors(Problem problem) {
    return Arrays.stream(problem.signals().receivers(Role.USER))
        .filter(r -> problem.aim().target(r) >= Demand.MIN_SINR)
        .toArray();
  }

  /** The problem with closed forms that has only these receivers, as users of a downlink. */
  private static Optional<Problem> related(Problem problem, int[] receivers, Aim aim) {
    Design given = problem.given();
    if (!ANY_ACCESS.covers(problem) || (given != null && given.coefficients().numRows == 0)) {
      return Optional.empty();
    }
    Signals signals =
        Signals.of(
                problem.signals().traffic(),
                Arrays.stream(receivers).mapToDouble(problem.signals()::noiseWatts).toArray())
            .withAccess(problem.traits().contains(Trait.NOMA) ? Access.NOMA : Access.SDMA);
    Surface surface = widerSurface(problem, receivers.length == problem.channel().users());
    return Optional.of(
        new Problem(
            linksOf(problem.channel(), receivers),
            Demand.of(signals, aim),
            surface,
            given == null ? null : given.withCoefficients(rows(given.coefficients(), receivers)),
            given == null));
  }

  private static Channel linksOf(Channel whole, int[] receivers) {
    int[] transmitted =
        Arrays.stream(receivers).filter(r -> r < whole.transmissionUsers()).toArray();
    int[] reflected = Arrays.copyOfRange(receivers, transmitted.length, receivers.length);
    Channel plain = Channel.of(whole.g(), rows(whole.v(), transmitted), rows(whole.v(), reflected));
    return whole
        .d()
        .map(d -> plain.withDirectLinks(rows(d, transmitted), rows(d, reflected)))
        .orElse(plain);
  }

  /**
   * A surface with closed forms that can give the chosen receivers all that the problem's can.
   *
   * <p>If those are all on one side, the closed forms give it each element's whole energy, though
   * the problem's surface may give it less. Their bounds hold all the same: each rests on a convex
   * function of the coefficients, which is greatest at full amplitudes.
   */
  private static Surface widerSurface(Problem problem, boolean sameReceivers) {
    Surface surface = problem.surface();
    boolean bands = problem.traits().contains(Trait.OMA);
    boolean closedForm = surface.split().isEmpty() || surface.feedsOneSide();
    if (!bands && (problem.inTurn() || (sameReceivers && closedForm))) {
      return surface;
    }
    Surface wider =
        bands
            ? Surface.of(Scheme.TS)
            : surface.feedsOneSide()
                ? Surface.of(Scheme.UES).withSplit(surface.split().getAsDouble())
                : Surface.of(Scheme.ES);
    return wider.withEfficiency(surface.efficiency());
  }

  private OptionalDouble boundOf(Optional<Problem> wider) {
    return wider.flatMap(proving::solve).map(Result::bound).orElse(OptionalDouble.empty());
  }
}
