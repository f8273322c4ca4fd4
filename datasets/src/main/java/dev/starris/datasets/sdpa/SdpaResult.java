package dev.starris.datasets.sdpa;

import dev.starris.internal.sdp.SdpOutcome;
import dev.starris.internal.sdp.SdpProblem;
import dev.starris.internal.sdp.SdpSettings;
import dev.starris.internal.sdp.SdpSolution;
import dev.starris.internal.sdp.SdpSolver;
import java.util.Arrays;
import java.util.List;

/**
 * A solution in SDPA's convention, whose primal problem is the core's dual, with the opposite sign.
 * A figure that the status gives no meaning is NaN.
 */
public final class SdpaResult {
  private final SdpOutcome outcome;
  private final double[] y;
  private final double seconds;

  private SdpaResult(SdpSolution solution, double seconds) {
    outcome = solution.outcome();
    y = solution.point().y();
    this.seconds = seconds;
  }

  /** Solves a problem that {@link SdpaReader} made. */
  public static SdpaResult solve(SdpProblem problem) {
    long started = System.nanoTime();
    SdpSolution solution = SdpSolver.solve(problem, SdpSettings.DEFAULT);
    return new SdpaResult(solution, (System.nanoTime() - started) / 1e9);
  }

  public String status() {
    return switch (outcome.status()) {
      case OPTIMAL -> "optimal";
      case ALMOST_OPTIMAL -> "almost_optimal";
      case PRIMAL_INFEASIBLE -> "dual_infeasible";
      case DUAL_INFEASIBLE -> "primal_infeasible";
      case ITERATION_LIMIT -> "iteration_limit";
      case STALLED -> "stalled";
    };
  }

  /** The status in words. */
  public String meaning() {
    return switch (outcome.status()) {
      case OPTIMAL -> "solved to full accuracy";
      case ALMOST_OPTIMAL -> "solved to the accuracy of the residuals below";
      case PRIMAL_INFEASIBLE -> "if any x is feasible, c.x has no lower bound";
      case DUAL_INFEASIBLE -> "no x makes the matrix semidefinite";
      case ITERATION_LIMIT -> "the iterations ran out far from a solution";
      case STALLED -> "progress ended far from a solution; the problem may be ill-posed";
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

  public double seconds() {
    return seconds;
  }

  private double unlessInfeasible(double value) {
    return outcome.status().isInfeasible() ? Double.NaN : value;
  }
}
