package dev.starris.internal.linalg;

/**
 * The inverse of the Cholesky factor L of a small Hermitian matrix A = L L^H. It whitens, so the
 * gradients of log-determinants and of orthonormal frames are products with it.
 */
public final class InverseRoot {
  /** L⁻¹, which is lower triangular. */
  public final Matrix inverse;

  private final int n;
  private final Matrix lower;
  private final double[] pivots;

  public InverseRoot(int n) {
    this.n = n;
    inverse = Matrix.complex(n, n);
    lower = inverse.like();
    pivots = new double[n];
  }

  /** Reads A's lower triangle; false unless A is finite and positive definite. */
  public boolean factor(Matrix a) {
    for (int i = 0; i < n; i++) {
      double[] re = lower.re[i];
      double[] im = lower.im[i];
      double pivot = a.re[i][i];
      for (int j = 0; j < i; j++) {
        double sumRe = a.re[i][j];
        double sumIm = a.im[i][j];
        for (int k = 0; k < j; k++) {
          sumRe -= re[k] * lower.re[j][k] + im[k] * lower.im[j][k];
          sumIm -= im[k] * lower.re[j][k] - re[k] * lower.im[j][k];
        }
        re[j] = sumRe * inverse.re[j][j];
        im[j] = sumIm * inverse.re[j][j];
        pivot -= re[j] * re[j] + im[j] * im[j];
      }
      if (!(pivot > 0 && pivot < Double.POSITIVE_INFINITY)) {
        return false;
      }
      pivots[i] = pivot;
      invertRow(i, 1 / Math.sqrt(pivot));
    }
    return true;
  }

  /** L_ii². Their product is A's determinant. */
  public double pivot(int i) {
    return pivots[i];
  }

  private void invertRow(int i, double diagonal) {
    for (int j = 0; j < i; j++) {
      double sumRe = 0;
      double sumIm = 0;
      for (int k = j; k < i; k++) {
        sumRe += lower.re[i][k] * inverse.re[k][j] - lower.im[i][k] * inverse.im[k][j];
        sumIm += lower.re[i][k] * inverse.im[k][j] + lower.im[i][k] * inverse.re[k][j];
      }
      inverse.set(i, j, -diagonal * sumRe, -diagonal * sumIm);
    }
    inverse.re[i][i] = diagonal;
  }
}
