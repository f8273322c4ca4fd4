package dev.starris.internal.sdp.quadratic;

import dev.starris.internal.linalg.Cholesky;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.sdp.problem.Residuals;
import dev.starris.internal.sdp.problem.SdpPoint;
import dev.starris.internal.sdp.problem.SdpProblem;

/**
 * Tests a guessed solution, whose blocks X have a rank of at most one, against the conditions at
 * which {@link ProjectionNewton} ends. It needs no eigenvalues. The multipliers give Z; its part
 * along X counts as the dual residual, and Cholesky's factorisation shows the rest semidefinite.
 */
public final class RankOneCheck {
  /** A matrix has rank one if its factor misses no more than this share of its trace. */
  private static final double RANK_ONE = 1e-6;

  private final Residuals residuals;
  private final Cholesky[] choleskys;
  private final Matrix[] factors;
  private final Matrix[] products;

  public RankOneCheck(SdpProblem problem) {
    residuals = new Residuals(problem);
    choleskys =
        problem.blocks.stream()
            .map(block -> Cholesky.of(block.size, block.cost().complex))
            .toArray(Cholesky[]::new);
    factors = newRows(problem);
    products = newRows(problem);
  }

  /** Writes a row f with x = f^H f; false if the semidefinite x is 0 or not of rank one. */
  public static boolean factor(Matrix x, Matrix row) {
    int pivot = 0;
    for (int i = 1; i < x.columns; i++) {
      pivot = x.re[i][i] > x.re[pivot][pivot] ? i : pivot;
    }
    double scale = 1 / Math.sqrt(x.re[pivot][pivot]);
    double energy = 0;
    for (int i = 0; i < x.columns; i++) {
      double re = scale * x.re[pivot][i];
      double im = scale * x.imaginary(pivot, i);
      row.set(0, i, re, im);
      energy += re * re + im * im;
    }
    return energy >= (1 - RANK_ONE) * x.trace();
  }

  /** Whether the point's X and y are optimal to the tolerance. Sets its Z from them. */
  public boolean isOptimal(SdpPoint point, double tolerance) {
    for (Matrix z : point.z) {
      z.zero();
    }
    residuals.update(point);
    double square = 0;
    boolean definite = true;
    for (int b = 0; b < factors.length; b++) {
      Matrix z = residuals.dual[b];
      point.z[b].set(z);
      double trace = point.x[b].trace();
      if (trace != 0) {
        definite &= factor(point.x[b], factors[b]);
        Matrix product = products[b].setProduct(factors[b], z);
        square += 2 * product.dot(product) / trace;
        z.add(1 / trace, point.x[b]);
      }
      definite = definite && choleskys[b].factor(z);
    }
    return definite && residuals.errorWithDualNorm(Math.sqrt(square)) <= tolerance;
  }

  private static Matrix[] newRows(SdpProblem problem) {
    return problem.blocks.stream()
        .map(block -> new Matrix(1, block.size, block.cost().complex))
        .toArray(Matrix[]::new);
  }
}
