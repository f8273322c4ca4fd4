package dev.starris.internal.sdp.interior;

import dev.starris.internal.sdp.problem.Block;
import dev.starris.internal.sdp.problem.Residuals;
import dev.starris.internal.sdp.problem.SdpOutcome;
import dev.starris.internal.sdp.problem.SdpPoint;
import dev.starris.internal.sdp.problem.SdpProblem;
import dev.starris.internal.sdp.problem.SdpSettings;
import dev.starris.internal.sdp.problem.SdpSolution;
import dev.starris.internal.sdp.problem.SdpStatus;
import java.util.BitSet;
import java.util.Comparator;

/**
 * Solves a linear problem as it comes: in any units, with redundant constraints, and without a
 * start. It equilibrates and presolves, and then runs the {@link InteriorPoint} method.
 */
public final class SdpSolver {
  /** X = Z = this times the identity. It should outweigh the solution, or the steps stay short. */
  private static final double START = 100;

  /** A second attempt seldom improves on a first that came this close. */
  private static final double GOOD_ENOUGH = 2e-5;

  /** Equilibration may leave a small objective, whose digits the user still wants. */
  private static final double OBJECTIVE_FLOOR = 1e-7;

  private static final Comparator<SdpOutcome> BEST_FIRST =
      Comparator.<SdpOutcome, Boolean>comparing(outcome -> !outcome.status().hasSolution())
          .thenComparing(outcome -> !outcome.status().isInfeasible())
          .thenComparingDouble(SdpOutcome::error);

  private SdpSolver() {}

  /** The problem's numbers must be finite, and it must have no quadratic constraint. */
  public static SdpSolution solve(SdpProblem problem, SdpSettings settings) {
    if (!problem.quadratics.isEmpty()) {
      throw new IllegalArgumentException("quadratic constraints need InteriorPoint and a start");
    }
    EntryList entries = new EntryList(problem);
    Components components = new Components(entries);
    Equilibration scales = new Equilibration(entries, components);
    ScaledProblem scaled = new ScaledProblem(entries, components, scales, row -> true);
    DependentRows dependent = new DependentRows(scaled.problem);
    if (dependent.contradiction().isPresent()) {
      SdpPoint ray = new SdpPoint(scaled.problem);
      System.arraycopy(dependent.contradiction().get(), 0, ray.y, 0, ray.y.length);
      Residuals residuals = new Residuals(scaled.problem);
      residuals.update(ray);
      return scaled.restore(residuals.outcome(SdpStatus.PRIMAL_INFEASIBLE, 0), ray, problem);
    }
    BitSet redundant = dependent.redundant();
    if (!redundant.isEmpty()) {
      scaled = new ScaledProblem(entries, components, scales, row -> !redundant.get(row));
    }
    SdpSolution solution = iterate(scaled.problem, settings);
    return scaled.restore(solution.outcome(), solution.point(), problem);
  }

  /** Mehrotra's steps are the faster. Where they jam, the self-dual ones usually get through. */
  private static SdpSolution iterate(SdpProblem problem, SdpSettings settings) {
    SchurSystem system = new SchurSystem(problem);
    InteriorPoint plain =
        new InteriorPoint(problem, settings, system, new MehrotraStep(problem, system));
    SdpSolution first = attempt(plain, problem, START);
    if (plain.foundStrongRay()
        || first.outcome().error() <= Math.max(GOOD_ENOUGH, settings.tolerance())) {
      return first;
    }
    InteriorPoint selfDual =
        new InteriorPoint(problem, settings, system, new SelfDualStep(problem, system));
    SdpSolution second = attempt(selfDual, problem, 1);
    SdpSolution chosen = BEST_FIRST.compare(second.outcome(), first.outcome()) < 0 ? second : first;
    int iterations = first.outcome().iterations() + second.outcome().iterations();
    return new SdpSolution(chosen.outcome().withIterations(iterations), chosen.point());
  }

  private static SdpSolution attempt(InteriorPoint method, SdpProblem problem, double start) {
    SdpPoint point = new SdpPoint(problem);
    for (Block block : problem.blocks) {
      block.addIdentity(start, point.x(block));
      block.addIdentity(start, point.z(block));
    }
    return new SdpSolution(method.solve(point, OBJECTIVE_FLOOR), point);
  }
}
