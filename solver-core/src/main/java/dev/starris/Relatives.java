package dev.starris;

import dev.starris.internal.objective.Goal;
import dev.starris.internal.problem.Problem;
import dev.starris.internal.problem.Scope;
import dev.starris.internal.problem.Trait;
import dev.starris.model.Access;
import dev.starris.model.Aim;
import dev.starris.model.Demand;
import dev.starris.model.Design;
import dev.starris.model.Objective;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;

/** The problems whose designs a search can start from. */
final class Relatives {
  private static final Scope CONSTRAINED = Goal.SCOPE.and(Trait.CONSTRAINTS, Trait.FIXED_SPLIT);

  private Relatives() {}

  /** Those that it contains, so that their designs are its own. */
  static List<Problem> narrower(Problem problem) {
    List<Problem> narrower = new ArrayList<>();
    Demand demand = problem.demand();
    Surface surface = problem.surface();
    if (problem.traits().contains(Trait.RSMA)) {
      narrower.add(problem.with(demand.withAccess(Access.SDMA)));
    }
    if (problem.given() != null) {
      return narrower;
    }
    int group =
        Math.min(
            surface.groupSize(), Arrays.stream(problem.channel().surfaces()).max().orElseThrow());
    for (int prime = 2, rest = group; rest > 1; prime++) {
      if (rest % prime == 0) {
        narrower.add(problem.with(surface.withGroupSize(group / prime)));
      }
      while (rest % prime == 0) {
        rest /= prime;
      }
    }
    if (surface.scheme() == Scheme.MS) {
      narrower.add(problem.with(problem.ordinarySurface()));
    }
    return narrower;
  }

  /**
   * A narrower problem's design with what the problem's signals need more: a silent common beam.
   */
  static Design widened(Design design, Problem problem) {
    ZMatrixRMaj own = design.beamformers();
    if (!problem.traits().contains(Trait.RSMA) || design.commonRates().length > 0) {
      return design;
    }
    ZMatrixRMaj all = new ZMatrixRMaj(own.numRows + 1, own.numCols);
    System.arraycopy(own.data, 0, all.data, 0, own.getDataLength());
    return design.withBeamformers(all).withCommonRates(new double[problem.demand().users()]);
  }

  /** A diagonal design as scattering matrices, where the problem's rows have those. */
  static Design inItsForm(Design design, Problem problem) {
    ZMatrixRMaj c = design.coefficients();
    if (problem.surface().groupSize() == 1 || problem.given() != null || c.numRows == 0) {
      return design;
    }
    ZMatrixRMaj transmission = new ZMatrixRMaj(c.numCols, c.numCols);
    ZMatrixRMaj reflection = transmission.copy();
    for (int r = 0; r < c.numRows; r++) {
      for (int m = 0; m < c.numCols; m++) {
        boolean transmits = problem.channel().transmits(r * problem.signals().userAntennas(), m);
        (transmits ? transmission : reflection).set(m, m, c.getReal(r, m), c.getImag(r, m));
      }
    }
    return design.withScattering(transmission, reflection);
  }

  /** The same without its floors and constraints, if that has closed forms. */
  static Optional<Problem> unconstrained(Problem problem) {
    if (!CONSTRAINED.covers(problem)
        || !problem.traits().contains(Trait.CONSTRAINTS)
        || !problem.aim().unknowns().isEmpty()) {
      return Optional.empty();
    }
    Demand demand = problem.demand();
    return demand.objective() == Objective.POWER
        ? leastPowerForFloors(problem)
        : Optional.of(
            problem.with(
                Demand.of(
                    demand.signals(),
                    Aim.of(demand.objective())
                        .withBudget(demand.budgetWatts())
                        .withWeights(
                            IntStream.range(0, demand.users())
                                .mapToDouble(demand::weight)
                                .toArray()))));
  }

  /** The least power at which every user has its floor, if that has closed forms. */
  static Optional<Problem> leastPowerForFloors(Problem problem) {
    Demand demand = problem.demand();
    double[] floors = IntStream.range(0, demand.users()).mapToDouble(demand::sinr).toArray();
    if (!CONSTRAINED.and(Trait.OTHER_OBJECTIVE).covers(problem)
        || Arrays.stream(floors).allMatch(floor -> floor == 0)) {
      return Optional.empty();
    }
    Arrays.setAll(floors, k -> Math.min(Demand.MAX_SINR, Math.max(Demand.MIN_SINR, floors[k])));
    return Optional.of(
        problem.with(Demand.of(demand.signals(), Aim.of(Objective.POWER).withTargets(floors))));
  }
}
