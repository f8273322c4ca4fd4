package dev.starris.internal.sdp.cone;

import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.sdp.problem.Block;

/**
 * The cone of a block of non-negative numbers. Its matrices are diagonal and are stored as single
 * rows, so every operation works entry by entry.
 */
final class DiagonalCone extends Cone {
  /** √(x / z). */
  private final double[] w;

  DiagonalCone(Block block) {
    super(block);
    w = new double[block.size];
  }

  @Override
  public boolean rescale(Matrix x, Matrix z) {
    for (int j = 0; j < w.length; j++) {
      if (!(x.re[0][j] > 0 && z.re[0][j] > 0)) {
        return false;
      }
      lambda[j] = Math.sqrt(x.re[0][j] * z.re[0][j]);
      w[j] = x.re[0][j] / lambda[j];
    }
    return true;
  }

  @Override
  public Matrix scaleDual(Matrix z, Matrix result) {
    for (int j = 0; j < w.length; j++) {
      result.re[0][j] = w[j] * z.re[0][j];
    }
    return result;
  }

  @Override
  public Matrix unscalePrimal(Matrix scaled, Matrix result) {
    return scaleDual(scaled, result);
  }

  @Override
  public void aimCorrector(double mu) {
    for (int j = 0; j < w.length; j++) {
      target.re[0][j] = (mu - scaledX.re[0][j] * scaledZ.re[0][j]) / lambda[j] - lambda[j];
    }
  }

  @Override
  public Cone measure(Matrix scaledStep) {
    least = Double.POSITIVE_INFINITY;
    largest = Double.NEGATIVE_INFINITY;
    for (int j = 0; j < w.length; j++) {
      double relative = scaledStep.re[0][j] / lambda[j];
      least = Math.min(least, relative);
      largest = Math.max(largest, relative);
    }
    return this;
  }

  @Override
  public double complementarityAfter(double primalLength, double dualLength) {
    double sum = 0;
    for (int j = 0; j < w.length; j++) {
      sum +=
          (lambda[j] + primalLength * scaledX.re[0][j])
              * (lambda[j] + dualLength * scaledZ.re[0][j]);
    }
    return sum;
  }

  @Override
  public SchurShare newShare(Block block, int constraints) {
    return new DiagonalShare(block, constraints, w);
  }
}
