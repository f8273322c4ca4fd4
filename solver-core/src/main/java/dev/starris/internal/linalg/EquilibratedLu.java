package dev.starris.internal.linalg;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/** Solves a system with EJML's pivoted LU, after scaling rows and columns alike. */
public final class EquilibratedLu {
  private final LinearSolverDense<DMatrixRMaj> lu;
  private final DMatrixRMaj scaled;
  private final DMatrixRMaj rightSide;
  private final DMatrixRMaj solution;
  private final double[] scales;

  /** A workspace for at most so many unknowns. */
  public EquilibratedLu(int capacity) {
    lu = LinearSolverFactory_DDRM.lu(capacity);
    scaled = new DMatrixRMaj(capacity, capacity);
    rightSide = new DMatrixRMaj(capacity, 1);
    solution = new DMatrixRMaj(capacity, 1);
    scales = new double[capacity];
  }

  /** Factors the leading n×n block; false if it has a zero row. */
  public boolean factor(Matrix a, int n) {
    for (int i = 0; i < n; i++) {
      scales[i] = 1 / Math.sqrt(Vectors.largestMagnitude(a.re[i], n));
      if (!Double.isFinite(scales[i])) {
        return false;
      }
    }
    scaled.reshape(n, n);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        scaled.data[i * n + j] = scales[i] * a.re[i][j] * scales[j];
      }
    }
    return lu.setA(scaled);
  }

  /** Overwrites b with the solution, which is not finite if the matrix is singular. */
  public void solve(double[] b) {
    int n = scaled.numRows;
    rightSide.reshape(n, 1);
    for (int i = 0; i < n; i++) {
      rightSide.data[i] = scales[i] * b[i];
    }
    lu.solve(rightSide, solution);
    for (int i = 0; i < n; i++) {
      b[i] = scales[i] * solution.data[i];
    }
  }
}
