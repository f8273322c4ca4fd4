package dev.starris;

import dev.starris.internal.sdp.problem.SdpOutcome;
import dev.starris.internal.sdp.problem.SdpSolution;
import java.util.Arrays;
import java.util.List;

/**
 * How the solve of a {@link SemidefiniteProgram} ended, and its solution if it found one. A figure
 * to which the ending gives no meaning is NaN.
 */
public final class SemidefiniteResult {
  /** The ways in which a solve can end. "Primal" is the minimisation over x. */
  public enum Termination {
    /** The residuals and the gap are at most 1e-8. */
    OPTIMAL,
    /** Progress ended with the residuals and the gap at most 1e-4. */
    ALMOST_OPTIMAL,
    /** No x makes the matrix semidefinite. */
    PRIMAL_INFEASIBLE,
    /** If any x is feasible, c·x has no lower bound. */
    DUAL_INFEASIBLE,
    /** The iterations ran out far from a solution. */
    ITERATION_LIMIT,
    /** Rounding errors ended the progress far from a solution. */
    STALLED
  }

  /** That of the program's dual, so primal and dual change places below, and signs turn. */
  private final SdpOutcome outcome;

  private final double[] y;

  SemidefiniteResult(SdpSolution solution) {
    outcome = solution.outcome();
    y = solution.point().y();
  }

  public Termination termination() {
    return switch (outcome.status()) {
      case OPTIMAL -> Termination.OPTIMAL;
      case ALMOST_OPTIMAL -> Termination.ALMOST_OPTIMAL;
      case PRIMAL_INFEASIBLE -> Termination.DUAL_INFEASIBLE;
      case DUAL_INFEASIBLE -> Termination.PRIMAL_INFEASIBLE;
      case ITERATION_LIMIT -> Termination.ITERATION_LIMIT;
      case STALLED -> Termination.STALLED;
    };
  }

  /** c·x. */
  public double objective() {
    return outcome.status().hasSolution() ? 0 - outcome.dualObjective() : Double.NaN;
  }

  /** ⟨F_0, Y⟩. */
  public double dualObjective() {
    return outcome.status().hasSolution() ? 0 - outcome.primalObjective() : Double.NaN;
  }

  /** Empty without a solution. */
  public List<Double> x() {
    return outcome.status().hasSolution()
        ? Arrays.stream(y).mapToObj(value -> 0 - value).toList()
        : List.of();
  }

  public double primalResidual() {
    return unlessInfeasible(outcome.dualResidual());
  }

  public double dualResidual() {
    return unlessInfeasible(outcome.primalResidual());
  }

  public double gap() {
    return unlessInfeasible(outcome.gap());
  }

  public int iterations() {
    return outcome.iterations();
  }

  private double unlessInfeasible(double value) {
    return outcome.status().isInfeasible() ? Double.NaN : value;
  }
}
