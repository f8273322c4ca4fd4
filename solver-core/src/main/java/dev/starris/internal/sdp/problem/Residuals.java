package dev.starris.internal.sdp.problem;

import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Vectors;

/**
 * Measures how far a point is from a solution: how much it breaks the primal and the dual
 * constraints, and the gap between the two objectives. The solvers stop and steer by these figures.
 */
public final class Residuals {
  /** Below this size an objective counts as zero, and the gap is absolute. */
  public static final double OBJECTIVE_FLOOR = 1e-2;

  /** b − A(X), less the value of a quadratic constraint. */
  public final double[] primal;

  /** C − Σ y_i ∇A_i − Z. */
  public final Matrix[] dual;

  public double primalObjective;
  public double dualObjective;
  public double complementarity;
  public double primalNorm;
  double dualNorm;
  double rightSideNorm;
  double costNorm;

  private final SdpProblem problem;

  public Residuals(SdpProblem problem) {
    this.problem = problem;
    primal = new double[problem.constraints];
    dual = problem.newMatrices();
  }

  public void update(SdpPoint point) {
    System.arraycopy(problem.rightSides, 0, primal, 0, primal.length);
    primalObjective = 0;
    complementarity = 0;
    double costSquare = 0;
    for (int b = 0; b < dual.length; b++) {
      Block block = problem.blocks.get(b);
      block.addApplied(-1, point.x[b], primal);
      block.addCombination(-1, point.y, dual[b].set(block.cost()).add(-1, point.z[b]));
      primalObjective += block.cost().dot(point.x[b]);
      complementarity += point.x[b].dot(point.z[b]);
      costSquare += block.cost().dot(block.cost());
    }
    for (int k = 0; k < problem.quadratics.size(); k++) {
      QuadraticConstraint constraint = problem.quadratics.get(k);
      primal[constraint.row] -= constraint.linearize(point.x);
      for (int i = 0; i < constraint.blocks.length; i++) {
        dual[constraint.blocks[i].index].add(-point.y[constraint.row], constraint.gradient[i]);
      }
    }
    double dualSquare = 0;
    for (Matrix residual : dual) {
      dualSquare += residual.dot(residual);
    }
    primalNorm = Vectors.norm(primal, primal.length);
    dualNorm = Math.sqrt(dualSquare);
    rightSideNorm = Vectors.norm(problem.rightSides, primal.length);
    costNorm = Math.sqrt(costSquare);
    dualObjective =
        problem.quadratics.isEmpty()
            ? Vectors.dot(problem.rightSides, point.y, primal.length)
            : primalObjective + Vectors.dot(primal, point.y, primal.length) - complementarity;
  }

  double relativePrimal() {
    return primalNorm / (1 + rightSideNorm);
  }

  public double relativeDual() {
    return dualNorm / (1 + costNorm);
  }

  double relativeGap(double floor) {
    double size = Math.max(Math.abs(primalObjective), Math.abs(dualObjective));
    return Math.max(Math.abs(primalObjective - dualObjective), complementarity)
        / Math.max(size, floor);
  }

  /** The worst of the three relative measures; NaN if any is. */
  public double error() {
    return error(OBJECTIVE_FLOOR);
  }

  public double error(double floor) {
    return Math.max(relativeGap(floor), Math.max(relativePrimal(), relativeDual()));
  }

  /** The error if the dual residual had this norm, for a caller that has a better Z in mind. */
  public double errorWithDualNorm(double norm) {
    return Math.max(
        relativeGap(OBJECTIVE_FLOOR), Math.max(relativePrimal(), norm / (1 + costNorm)));
  }

  /** How far b·y has outgrown ‖A^T y + Z‖: a lower bound on the norm of any feasible X. */
  public double dualRayStrength() {
    return dualObjective / (costNorm + dualNorm);
  }

  /** How far −⟨C, X⟩ has outgrown ‖A(X)‖: a lower bound on the norm of any feasible y. */
  public double primalRayStrength() {
    return -primalObjective / (rightSideNorm + primalNorm);
  }

  public SdpOutcome outcome(SdpStatus status, int iterations) {
    return new SdpOutcome(
        status,
        iterations,
        primalObjective,
        dualObjective,
        relativePrimal(),
        relativeDual(),
        relativeGap(OBJECTIVE_FLOOR));
  }
}
