package dev.starris.internal.linalg;

import java.util.Arrays;

/**
 * A = L^H L with L lower triangular, from the last row up so that every update runs over a row's
 * leading entries. Only A's lower triangle is read.
 */
public final class Cholesky {
  /** Rows take their share from the finished ones in panels, at a matrix product's speed. */
  private static final int WIDE_PANEL = 64;

  private static final int PANEL = 8;

  private final int n;
  private final Matrix lower;

  public Cholesky(int n, boolean complex) {
    this.n = n;
    lower = new Matrix(n, n, complex);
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
    lower.set(a);
    int dropped = 0;
    for (int end = n; end > 0; end -= WIDE_PANEL) {
      int start = Math.max(end - WIDE_PANEL, 0);
      subtractFinished(start, end, n);
      dropped += factorRows(start, end, a, tolerance);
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

  /** Writes the inverse of the complex matrix last factored. */
  public void invert(Matrix inverse) {
    inverse.zero().addDiagonal(1);
    for (int k = 0; k < inverse.columns; k++) {
      solve(inverse.re[k], inverse.im[k]);
      Vectors.scale(inverse.im[k], -1, inverse.columns);
    }
  }

  private int factorRows(int from, int to, Matrix a, double tolerance) {
    int dropped = 0;
    for (int end = to; end > from; end -= PANEL) {
      int start = Math.max(end - PANEL, from);
      subtractFinished(start, end, to);
      for (int i = end - 1; i >= start; i--) {
        subtractFinished(i, i + 1, end);
        dropped += finishRow(i, tolerance * Math.abs(a.re[i][i])) ? 0 : 1;
      }
    }
    return dropped;
  }

  /** Row i −= Σ conj(L_ki) · row k, for start ≤ i < end ≤ k < finishedEnd. */
  private void subtractFinished(int start, int end, int finishedEnd) {
    lower.addPartOfProduct(-1, lower, true, lower, start, end, end, finishedEnd, end);
  }

  private boolean finishRow(int i, double leastPivot) {
    double pivot = lower.re[i][i];
    boolean independent = pivot > leastPivot && pivot < Double.POSITIVE_INFINITY;
    int kept = independent ? i + 1 : 0;
    if (independent) {
      lower.scaleRow(i, 1 / Math.sqrt(pivot));
    }
    Arrays.fill(lower.re[i], kept, n, 0);
    if (lower.complex) {
      Arrays.fill(lower.im[i], Math.min(kept, i), n, 0);
    }
    return independent;
  }
}
