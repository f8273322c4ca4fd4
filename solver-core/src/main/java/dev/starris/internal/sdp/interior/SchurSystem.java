package dev.starris.internal.sdp.interior;

import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.RealCholesky;
import dev.starris.internal.linalg.Vectors;
import dev.starris.internal.sdp.cone.Cone;
import dev.starris.internal.sdp.cone.SchurShare;
import dev.starris.internal.sdp.problem.Residuals;
import dev.starris.internal.sdp.problem.SdpPoint;
import dev.starris.internal.sdp.problem.SdpProblem;
import java.util.Arrays;

/**
 * The Newton system of a program with only linear constraints. Eliminating X and Z leaves one
 * positive definite system in y, the Schur complement, which a Cholesky factor solves.
 */
final class SchurSystem implements NewtonSystem {
  private static final double NEGLIGIBLE_PIVOT = 1e-16;
  private static final double LARGEST_SHIFT = 1e-8;
  private static final double NEGLIGIBLE_ERROR = 1e-11;
  private static final double NEGLIGIBLE_DUAL_RESIDUAL = 1e-12;
  private static final int MAX_REFINEMENTS = 3;

  private final SdpProblem problem;
  private final Cone[] cones;
  private final SchurShare[] shares;
  private final Matrix schur;
  private final RealCholesky cholesky;
  private final Matrix[] scaledResiduals;
  private final Matrix[] changes;
  private final double[] error;

  /**
   * Once the dual residual is mere rounding, it is left alone: that saves a quarter of the
   * products.
   */
  private boolean dualFeasible;

  SchurSystem(SdpProblem problem) {
    this.problem = problem;
    int m = problem.constraints;
    cones = problem.blocks.stream().map(Cone::of).toArray(Cone[]::new);
    shares =
        problem.blocks.stream()
            .map(block -> cones[block.index].newShare(block, m))
            .toArray(SchurShare[]::new);
    schur = new Matrix(m, m, false);
    cholesky = new RealCholesky(m);
    scaledResiduals = problem.newMatrices();
    changes = problem.newMatrices();
    error = new double[m];
  }

  @Override
  public Cone[] cones() {
    return cones;
  }

  @Override
  public boolean factor(SdpPoint point, Residuals residuals) {
    dualFeasible = residuals.relativeDual() < NEGLIGIBLE_DUAL_RESIDUAL;
    schur.zero();
    for (int b = 0; b < cones.length; b++) {
      shares[b].addTo(schur);
      if (dualFeasible) {
        scaledResiduals[b].zero();
      } else {
        cones[b].scaleDual(residuals.dual[b], scaledResiduals[b]);
      }
    }
    // Near a degenerate solution rounding makes the matrix indefinite. Refinement undoes the shift.
    for (double shift = 10 * NEGLIGIBLE_PIVOT;
        cholesky.factorSemidefinite(schur, NEGLIGIBLE_PIVOT) > 0 && shift < LARGEST_SHIFT;
        shift *= 10) {
      for (int i = 0; i < error.length; i++) {
        schur.re[i][i] *= 1 + shift;
      }
    }
    return true;
  }

  /** The predictor's target is −X, so its right side is b + A(W · residual · W). */
  @Override
  public void predict(Residuals residuals, SdpPoint step) {
    System.arraycopy(problem.rightSides, 0, error, 0, error.length);
    for (int b = 0; b < cones.length && !dualFeasible; b++) {
      problem
          .blocks
          .get(b)
          .addApplied(1, cones[b].unscalePrimal(scaledResiduals[b], changes[b]), error);
    }
    cholesky.solve(error);
    for (int b = 0; b < cones.length; b++) {
      Cone cone = cones[b];
      problem
          .blocks
          .get(b)
          .addCombination(-1, error, changes[b].set(residuals.dual[b]).scale(dualFeasible ? 0 : 1));
      cone.scaledX.set(cone.target).add(-1, cone.scaleDual(changes[b], cone.scaledZ));
    }
  }

  @Override
  public void solve(Residuals residuals, SdpPoint step) {
    solve(residuals, 1, step);
  }

  /** Removes a share of the residuals. From dy = 0, each round corrects dy by the primal error. */
  void solve(Residuals residuals, double share, SdpPoint step) {
    Arrays.fill(step.y, 0);
    for (int b = 0; b < cones.length; b++) {
      Cone cone = cones[b];
      step.z[b].set(residuals.dual[b]).scale(dualFeasible ? 0 : share);
      cone.scaledX.set(cone.target).add(-1, cone.scaledZ.set(scaledResiduals[b]).scale(share));
      cone.unscalePrimal(cone.scaledX, step.x[b]);
    }
    double enough = Math.max(0.01 * residuals.primalNorm, NEGLIGIBLE_ERROR);
    double before = primalError(residuals, share, step);
    for (int round = 0; round <= MAX_REFINEMENTS; round++) {
      cholesky.solve(error);
      correct(step);
      double after = primalError(residuals, share, step);
      if (after <= enough || after > 0.5 * before) {
        break;
      }
      before = after;
    }
  }

  private double primalError(Residuals residuals, double share, SdpPoint step) {
    System.arraycopy(residuals.primal, 0, error, 0, error.length);
    Vectors.scale(error, share, error.length);
    for (int b = 0; b < cones.length; b++) {
      problem.blocks.get(b).addApplied(-1, step.x[b], error);
    }
    return Vectors.norm(error, error.length);
  }

  private void correct(SdpPoint step) {
    Vectors.add(step.y, 1, error, error.length);
    for (int b = 0; b < cones.length; b++) {
      Cone cone = cones[b];
      Matrix change = changes[b].zero();
      problem.blocks.get(b).addCombination(1, error, change);
      step.z[b].add(-1, change);
      cone.scaledZ.add(-1, cone.scaleDual(change, change));
      cone.scaledX.add(1, change);
      step.x[b].add(1, cone.unscalePrimal(change, change));
    }
  }
}
