package dev.starris.internal.sdp;

import dev.starris.internal.linalg.Cholesky;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Vectors;
import java.util.Arrays;

/** The Newton system of a linear problem, reduced to the Schur complement in y. */
final class SchurSystem implements NewtonSystem {
  private static final double NEGLIGIBLE_PIVOT = 1e-15;
  private static final double NEGLIGIBLE_ERROR = 1e-11;
  private static final int MOST_REFINEMENTS = 3;

  private final SdpProblem problem;
  private final Cone[] cones;
  private final SchurBlock[] parts;
  private final Matrix schur;
  private final Cholesky cholesky;
  private final double[] error;

  SchurSystem(SdpProblem problem, Cone[] cones) {
    this.problem = problem;
    this.cones = cones;
    parts = problem.blocks.stream().map(SchurBlock::new).toArray(SchurBlock[]::new);
    schur = new Matrix(problem.constraints, problem.constraints, false);
    cholesky = new Cholesky(problem.constraints, false);
    error = new double[problem.constraints];
  }

  @Override
  public boolean factor(SdpPoint point, Residuals residuals) {
    schur.zero();
    for (int b = 0; b < cones.length; b++) {
      parts[b].addTo(schur, cones[b].w);
    }
    cholesky.factorSemidefinite(schur, NEGLIGIBLE_PIVOT);
    return true;
  }

  /** Starts from dy = 0 and corrects dy by the primal error, which also refines iteratively. */
  @Override
  public void solve(Residuals residuals, SdpPoint step) {
    Arrays.fill(step.y, 0);
    for (int b = 0; b < cones.length; b++) {
      step.z[b].set(residuals.dual[b]);
      Cone cone = cones[b];
      cone.scaledZ.setCongruence(cone.r, step.z[b], cone.scratch);
      cone.scaledX.set(cone.target).add(-1, cone.scaledZ);
      step.x[b].setCongruence(cone.rAdjoint, cone.scaledX, cone.scratch);
    }
    double enough = Math.max(0.01 * residuals.primalNorm, NEGLIGIBLE_ERROR);
    double before = primalError(residuals, step);
    for (int round = 0; round <= MOST_REFINEMENTS; round++) {
      cholesky.solve(error);
      correct(step);
      double after = primalError(residuals, step);
      if (after <= enough || after > 0.5 * before) {
        break;
      }
      before = after;
    }
  }

  private double primalError(Residuals residuals, SdpPoint step) {
    System.arraycopy(residuals.primal, 0, error, 0, error.length);
    for (int b = 0; b < cones.length; b++) {
      problem.blocks.get(b).addApplied(-1, step.x[b], error);
    }
    return Vectors.norm(error, error.length);
  }

  private void correct(SdpPoint step) {
    Vectors.add(step.y, 1, error, error.length);
    for (int b = 0; b < cones.length; b++) {
      Cone cone = cones[b];
      Matrix change = cone.secondScratch.zero();
      problem.blocks.get(b).addCombination(1, error, change);
      step.z[b].add(-1, change);
      change.setCongruence(cone.r, change, cone.scratch);
      cone.scaledZ.add(-1, change);
      cone.scaledX.add(1, change);
      step.x[b].addProduct(1, cone.r, cone.scratch.setProduct(change, cone.rAdjoint));
    }
  }
}
