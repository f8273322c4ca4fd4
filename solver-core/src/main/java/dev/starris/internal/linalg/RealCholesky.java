package dev.starris.internal.linalg;

import java.util.Arrays;

/**
 * A = L^T L with L lower triangular, from the last row up so that every update runs over a row's
 * leading entries. Unlike EJML's factorisation, it can drop the rows that depend on others.
 */
public final class RealCholesky implements Cholesky {
  /** Rows take their share from the finished ones in panels, at a matrix product's speed. */
  private static final int WIDE_PANEL = 64;

  private static final int PANEL = 8;

  private final int n;
  private final Matrix lower;

  public RealCholesky(int n) {
    this.n = n;
    lower = new Matrix(n, n, false);
  }

  @Override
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

  @Override
  public Matrix root() {
    return lower;
  }

  /** Overwrites b with A⁻¹ b. */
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

  /** Row i −= Σ L_ki · row k, for start ≤ i < end ≤ k < finishedEnd. */
  private void subtractFinished(int start, int end, int finishedEnd) {
    lower.addPartOfProduct(-1, lower, true, lower, start, end, end, finishedEnd, end);
  }

  private boolean finishRow(int i, double leastPivot) {
    double pivot = lower.re[i][i];
    boolean independent = pivot > leastPivot && pivot < Double.POSITIVE_INFINITY;
    if (independent) {
      lower.scaleRow(i, 1 / Math.sqrt(pivot));
    }
    Arrays.fill(lower.re[i], independent ? i + 1 : 0, n, 0);
    return independent;
  }
}
