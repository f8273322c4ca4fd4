package dev.starris.internal.sdp.cone;

import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.sdp.problem.Block;

/**
 * One block's Nesterov-Todd scaling (Todd, Toh and Tütüncü, SIAM J. Optim. 8(3), 1998): the R with
 * R⁻¹ X R^-H = R^H Z R = diag(λ). In these coordinates a step obeys dX + dZ = target.
 */
public abstract class Cone {
  public final double[] lambda;
  public final Matrix target;
  public final Matrix scaledX;
  public final Matrix scaledZ;

  /** What {@link #measure} found: the ends of a step's spectrum. −1 just reaches the boundary. */
  public double least;

  public double largest;

  Cone(Block block) {
    lambda = new double[block.size];
    target = block.newMatrix();
    scaledX = block.newMatrix();
    scaledZ = block.newMatrix();
  }

  public static Cone of(Block block) {
    return block.diagonal ? new DiagonalCone(block) : new SemidefiniteCone(block);
  }

  /** matrix += factor · diag(λ). */
  public Matrix addLambda(double factor, Matrix matrix) {
    for (int i = 0; i < lambda.length; i++) {
      matrix.re[Math.min(i, matrix.rows() - 1)][i] += factor * lambda[i];
    }
    return matrix;
  }

  /** Computes the scaling; false if X or Z is not positive definite. */
  public abstract boolean rescale(Matrix x, Matrix z);

  /** result = R^H z R. The two may be the same matrix. */
  public abstract Matrix scaleDual(Matrix z, Matrix result);

  /** result = R scaled R^H. The two may be the same matrix. */
  public abstract Matrix unscalePrimal(Matrix scaled, Matrix result);

  /** Aims at XZ = 0. */
  public void aimPredictor() {
    addLambda(-1, target.zero());
  }

  /** Aims at XZ = μI, allowing for the product of the predictor's steps. */
  public abstract void aimCorrector(double mu);

  /** Finds the extreme eigenvalues of a scaled step, relative to the point. */
  public abstract Cone measure(Matrix scaledStep);

  /** ⟨X, Z⟩ after steps of these lengths. */
  public abstract double complementarityAfter(double primalLength, double dualLength);

  /** Prepares the block's share of the Schur complement. */
  public abstract SchurShare newShare(Block block, int constraints);
}
