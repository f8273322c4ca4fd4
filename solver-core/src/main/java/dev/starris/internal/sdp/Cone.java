package dev.starris.internal.sdp;

import dev.starris.internal.linalg.Cholesky;
import dev.starris.internal.linalg.HermitianEigen;
import dev.starris.internal.linalg.Matrix;

/**
 * One block's Nesterov-Todd scaling (Todd, Toh and Tütüncü, SIAM J. Optim. 8(3), 1998): the R with
 * R⁻¹ X R^-H = R^H Z R = diag(λ). In these coordinates a step obeys dX + dZ = target.
 */
final class Cone {
  final Matrix r;
  final Matrix rAdjoint;

  /** W = R R^H. */
  final Matrix w;

  final double[] lambda;
  final Matrix target;
  final Matrix scaledX;
  final Matrix scaledZ;
  final Matrix scratch;
  final Matrix secondScratch;

  private final int n;
  private final Cholesky cholesky;
  private final HermitianEigen eigen;
  private final double[] inverseRoots;

  Cone(Block block) {
    n = block.size;
    r = block.newMatrix();
    rAdjoint = r.like();
    w = r.like();
    target = r.like();
    scaledX = r.like();
    scaledZ = r.like();
    scratch = r.like();
    secondScratch = r.like();
    lambda = new double[n];
    inverseRoots = new double[n];
    cholesky = new Cholesky(n, r.complex);
    eigen = new HermitianEigen(n, r.complex);
  }

  /** Computes the scaling; false if X or Z is not positive definite. */
  boolean rescale(Matrix x, Matrix z) {
    if (!cholesky.factor(x)) {
      return false;
    }
    Matrix lower = cholesky.lower();
    eigen.decompose(secondScratch.setCongruence(r.setAdjoint(lower), z, scratch).symmetrize());
    if (!(eigen.least() > 0)) {
      return false;
    }
    rAdjoint.setProduct(eigen.adjoint(), lower);
    for (int i = 0; i < n; i++) {
      lambda[i] = Math.sqrt(eigen.value(i));
      inverseRoots[i] = 1 / Math.sqrt(lambda[i]);
      rAdjoint.scaleRow(i, inverseRoots[i]);
    }
    r.setAdjoint(rAdjoint);
    w.setProduct(r, rAdjoint);
    return true;
  }

  /** Aims at XZ = 0. */
  void aimPredictor() {
    target.zero();
    for (int i = 0; i < n; i++) {
      target.re[i][i] = -lambda[i];
    }
  }

  /** Aims at XZ = μI, allowing for the product of the predictor's steps. */
  void aimCorrector(double mu) {
    target.setProduct(scaledX, scaledZ).symmetrize();
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        double factor = -2 / (lambda[i] + lambda[j]);
        target.set(i, j, factor * target.re[i][j], factor * target.imaginary(i, j));
      }
      target.re[i][i] += mu / lambda[i] - lambda[i];
    }
  }

  /** The eigenvalues of a scaled step, relative to the point: −1 just reaches the boundary. */
  HermitianEigen relativeSpectrum(Matrix scaledStep) {
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        double factor = inverseRoots[i] * inverseRoots[j];
        scratch.set(i, j, factor * scaledStep.re[i][j], factor * scaledStep.imaginary(i, j));
      }
    }
    return eigen.computeValues(scratch.symmetrize());
  }

  /** ⟨X, Z⟩ after steps of these lengths. */
  double complementarityAfter(double primalLength, double dualLength) {
    double sum = primalLength * dualLength * scaledX.dot(scaledZ);
    for (int i = 0; i < n; i++) {
      sum +=
          lambda[i] * (lambda[i] + primalLength * scaledX.re[i][i] + dualLength * scaledZ.re[i][i]);
    }
    return sum;
  }
}
