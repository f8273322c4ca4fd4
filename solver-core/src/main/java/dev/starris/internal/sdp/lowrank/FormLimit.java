package dev.starris.internal.sdp.lowrank;

import dev.starris.internal.linalg.ComplexCholesky;
import dev.starris.internal.linalg.HermitianEigen;
import dev.starris.internal.linalg.Matrix;

/**
 * The check of a dual point for a form F S F^H of low rank. For any Y ≻ 0, t Y ⪰ F S F^H holds with
 * t the greatest eigenvalue of L S L^H, where L^H L ⪰ F^H Y⁻¹ F. So ⟨F S F^H, X⟩ ≤ t ⟨Y, X⟩ for all
 * X ⪰ 0.
 */
public final class FormLimit {
  /** Covers the rounding errors of the check. */
  private static final double MARGIN = 1e-11;

  private final Matrix half;
  private final Matrix root;
  private final ComplexCholesky cholesky;
  private final HermitianEigen eigen;

  /** For an F of so many columns. */
  public FormLimit(int columns) {
    half = Matrix.complex(columns, columns);
    root = half.like();
    cholesky = new ComplexCholesky(columns);
    eigen = new HermitianEigen(columns, true);
  }

  /**
   * That t, or 0 if it is negative; +∞ if the numbers are not finite.
   *
   * @param gram F^H Y⁻¹ F, which is overwritten
   * @param form S
   */
  public double of(Matrix gram, Matrix form) {
    double size = gram.trace();
    for (int i = 0; i < gram.columns; i++) {
      gram.re[i][i] = gram.re[i][i] * (1 + MARGIN) + 1e-30 * size;
    }
    if (!cholesky.factor(gram)) {
      return Double.POSITIVE_INFINITY;
    }
    eigen.computeValues(
        gram.setCongruence(root.setAdjoint(cholesky.root()), form, half).symmetrize());
    double limit = Math.max(eigen.largest(), 0) + MARGIN * gram.norm();
    return limit >= 0 ? limit : Double.POSITIVE_INFINITY;
  }
}
