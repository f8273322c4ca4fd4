package dev.starris.internal.linalg;

import java.util.Arrays;

/**
 * A = L^H L with L lower triangular, from the last row up so that every update runs over a row's
 * leading entries. Only A's lower triangle is read.
 */
public final class Cholesky {
  private final int n;
  private final Matrix lower;
  private final double[][] finishedRe;
  private final double[][] finishedIm;
  private final Matrix column;
  private final double[][] target = new double[1][];

  public Cholesky(int n, boolean complex) {
    this.n = n;
    lower = new Matrix(n, n, complex);
    column = new Matrix(1, n, complex);
    finishedRe = new double[n][];
    finishedIm = new double[n][];
    for (int i = 0; i < n; i++) {
      finishedRe[n - 1 - i] = lower.re[i];
      finishedIm[n - 1 - i] = complex ? lower.im[i] : lower.re[i];
    }
  }

  /** Whether the matrix is positive definite; only then is the factor complete. */
  public boolean factor(Matrix a) {
    return factorSemidefinite(a, 0) == 0;
  }

  /**
   * Factors a semidefinite matrix. A row whose pivot is not above {@code tolerance} times its
   * diagonal entry depends on later rows: it is dropped, and {@link #solve} gives its unknown 0.
   *
   * @return the number of rows dropped
   */
  public int factorSemidefinite(Matrix a, double tolerance) {
    int dropped = 0;
    lower.set(a);
    for (int i = n - 1; i >= 0; i--) {
      subtractFinishedRows(i);
      double pivot = lower.re[i][i];
      boolean independent =
          pivot > tolerance * Math.abs(a.re[i][i]) && pivot < Double.POSITIVE_INFINITY;
      int kept = independent ? i + 1 : 0;
      Arrays.fill(lower.re[i], kept, lower.re[i].length, 0);
      if (lower.complex) {
        Arrays.fill(lower.im[i], Math.min(kept, i), lower.im[i].length, 0);
      }
      if (independent) {
        lower.scaleRow(i, 1 / Math.sqrt(pivot));
      } else {
        dropped++;
      }
    }
    return dropped;
  }

  /** L. */
  public Matrix lower() {
    return lower;
  }

  /** Overwrites b with A⁻¹ b, for a real A. */
  public void solve(double[] b) {
    for (int i = n - 1; i >= 0; i--) {
      double[] row = lower.re[i];
      b[i] = row[i] == 0 ? 0 : b[i] / row[i];
      Vectors.add(b, -b[i], row, i);
    }
    for (int i = 0; i < n; i++) {
      double[] row = lower.re[i];
      b[i] = row[i] == 0 ? 0 : (b[i] - Vectors.dot(row, b, i)) / row[i];
    }
  }

  /** Overwrites b = re + j·im with A⁻¹ b, for a complex and definite A. */
  public void solve(double[] re, double[] im) {
    for (int i = n - 1; i >= 0; i--) {
      double[] rowRe = lower.re[i];
      double[] rowIm = lower.im[i];
      re[i] /= rowRe[i];
      im[i] /= rowRe[i];
      for (int j = 0; j < i; j++) {
        re[j] -= rowRe[j] * re[i] + rowIm[j] * im[i];
        im[j] -= rowRe[j] * im[i] - rowIm[j] * re[i];
      }
    }
    for (int i = 0; i < n; i++) {
      double[] rowRe = lower.re[i];
      double[] rowIm = lower.im[i];
      for (int j = 0; j < i; j++) {
        re[i] -= rowRe[j] * re[j] - rowIm[j] * im[j];
        im[i] -= rowRe[j] * im[j] + rowIm[j] * re[j];
      }
      re[i] /= rowRe[i];
      im[i] /= rowRe[i];
    }
  }

  /** Row i −= Σ_{k>i} conj(L_ki) · row k. */
  private void subtractFinishedRows(int i) {
    int finished = n - 1 - i;
    for (int t = 0; t < finished; t++) {
      column.set(0, t, finishedRe[t][i], finishedIm[t][i]);
    }
    target[0] = lower.re[i];
    Kernels.BEST.multiplyAdd(-1, column.re, false, finishedRe, target, 1, finished, i + 1);
    if (lower.complex) {
      Kernels.BEST.multiplyAdd(-1, column.im, false, finishedIm, target, 1, finished, i + 1);
      target[0] = lower.im[i];
      Kernels.BEST.multiplyAdd(-1, column.re, false, finishedIm, target, 1, finished, i + 1);
      Kernels.BEST.multiplyAdd(1, column.im, false, finishedRe, target, 1, finished, i + 1);
    }
  }
}
