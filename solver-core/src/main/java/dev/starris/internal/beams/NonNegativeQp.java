package dev.starris.internal.beams;

import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.RealCholesky;
import dev.starris.internal.linalg.Vectors;

/**
 * Minimises ½ x^T A x − Σ x over x ≥ 0, for a small definite A, by Lawson and Hanson's active sets.
 */
final class NonNegativeQp {
  private static final double TOLERANCE = 1e-11;

  /** A, to be filled in. */
  final Matrix matrix;

  /** The solution, and the start of the next solve. */
  final double[] x;

  private final int n;
  private final boolean[] free;
  private final double[] trial;
  private final Matrix restricted;
  private final RealCholesky cholesky;

  NonNegativeQp(int n) {
    this.n = n;
    matrix = new Matrix(n, n, false);
    restricted = matrix.like();
    cholesky = new RealCholesky(n);
    x = new double[n];
    trial = new double[n];
    free = new boolean[n];
  }

  void solve() {
    for (int i = 0; i < n; i++) {
      free[i] = x[i] > 0;
    }
    for (int change = 0; change < 10 * n; change++) {
      minimizeOverFree();
      if (!moveUntilBlocked() && !freeSteepest()) {
        return;
      }
    }
  }

  private void minimizeOverFree() {
    for (int i = 0; i < n; i++) {
      trial[i] = 1;
      for (int j = 0; j <= i; j++) {
        restricted.re[i][j] = free[i] && free[j] ? matrix.re[i][j] : 0;
      }
    }
    cholesky.factorSemidefinite(restricted, 0);
    cholesky.solve(trial);
  }

  /** Moves x towards the trial point; true if a variable reached 0 on the way. */
  private boolean moveUntilBlocked() {
    double length = 1;
    int blocker = -1;
    for (int i = 0; i < n; i++) {
      if (trial[i] < 0 && x[i] < length * (x[i] - trial[i])) {
        length = x[i] / (x[i] - trial[i]);
        blocker = i;
      }
    }
    for (int i = 0; i < n; i++) {
      free[i] &= i != blocker;
      x[i] = free[i] ? Math.max(0, x[i] + length * (trial[i] - x[i])) : 0;
    }
    return blocker >= 0;
  }

  private boolean freeSteepest() {
    double steepest = TOLERANCE;
    int chosen = -1;
    for (int i = 0; i < n; i++) {
      double descent = free[i] ? 0 : 1 - Vectors.dot(matrix.re[i], x, n);
      if (descent > steepest) {
        steepest = descent;
        chosen = i;
      }
    }
    if (chosen >= 0) {
      free[chosen] = true;
    }
    return chosen >= 0;
  }
}
