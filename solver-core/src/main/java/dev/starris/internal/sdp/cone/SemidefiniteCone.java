package dev.starris.internal.sdp.cone;

import dev.starris.internal.linalg.Cholesky;
import dev.starris.internal.linalg.HermitianEigen;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.sdp.problem.Block;

/**
 * The cone of a block that is a full positive semidefinite matrix. It finds the scaling from the
 * Cholesky factor X = L^H L and the eigenvectors of L Z L^H.
 */
public final class SemidefiniteCone extends Cone {
  final Matrix r;
  public final Matrix rAdjoint;

  /** W = R R^H. */
  public final Matrix w;

  public final Matrix scratch;
  public final Matrix secondScratch;

  private final int n;
  private final Cholesky cholesky;
  private final HermitianEigen eigen;
  private final double[] inverseRoots;

  public SemidefiniteCone(Block block) {
    super(block);
    n = block.size;
    r = block.newMatrix();
    rAdjoint = r.like();
    w = r.like();
    scratch = r.like();
    secondScratch = r.like();
    inverseRoots = new double[n];
    cholesky = Cholesky.of(n, r.complex);
    eigen = new HermitianEigen(n, r.complex);
  }

  @Override
  public boolean rescale(Matrix x, Matrix z) {
    if (!cholesky.factor(x)) {
      return false;
    }
    Matrix root = cholesky.root();
    eigen.decompose(secondScratch.setCongruence(r.setAdjoint(root), z, scratch));
    if (!(eigen.least() > 0)) {
      return false;
    }
    rAdjoint.setProduct(eigen.adjoint(), root);
    for (int i = 0; i < n; i++) {
      lambda[i] = Math.sqrt(eigen.value(i));
      inverseRoots[i] = 1 / Math.sqrt(lambda[i]);
      rAdjoint.scaleRow(i, inverseRoots[i]);
    }
    r.setAdjoint(rAdjoint);
    w.setHermitianProduct(rAdjoint, rAdjoint);
    return true;
  }

  @Override
  public Matrix scaleDual(Matrix z, Matrix result) {
    return result.setCongruence(r, z, scratch);
  }

  @Override
  public Matrix unscalePrimal(Matrix scaled, Matrix result) {
    return result.setCongruence(rAdjoint, scaled, scratch);
  }

  @Override
  public void aimCorrector(double mu) {
    target.setProduct(scaledX, scaledZ).symmetrize();
    for (int i = 0; i < n; i++) {
      divideBySums(target.re[i], lambda[i]);
      if (target.complex) {
        divideBySums(target.im[i], lambda[i]);
      }
      target.re[i][i] += mu / lambda[i] - lambda[i];
    }
  }

  @Override
  public Cone measure(Matrix scaledStep) {
    for (int i = 0; i < n; i++) {
      divideByRoots(scaledStep.re[i], inverseRoots[i], scratch.re[i]);
      if (scratch.complex) {
        divideByRoots(scaledStep.im[i], inverseRoots[i], scratch.im[i]);
      }
    }
    eigen.computeValues(scratch);
    least = eigen.least();
    largest = eigen.largest();
    return this;
  }

  @Override
  public double complementarityAfter(double primalLength, double dualLength) {
    double sum = primalLength * dualLength * scaledX.dot(scaledZ);
    for (int i = 0; i < n; i++) {
      sum +=
          lambda[i] * (lambda[i] + primalLength * scaledX.re[i][i] + dualLength * scaledZ.re[i][i]);
    }
    return sum;
  }

  @Override
  public SchurShare newShare(Block block, int constraints) {
    return new SemidefiniteShare(block, this);
  }

  private void divideBySums(double[] row, double own) {
    for (int j = 0; j < n; j++) {
      row[j] *= -2 / (own + lambda[j]);
    }
  }

  private void divideByRoots(double[] row, double own, double[] result) {
    for (int j = 0; j < n; j++) {
      result[j] = own * inverseRoots[j] * row[j];
    }
  }
}
