package dev.starris.internal.linalg;

import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_ZDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/** EJML's factorisation of a Hermitian matrix, and the inverse that follows from it. */
public final class ComplexCholesky implements Cholesky {
  private final int n;
  private final LinearSolverDense<ZMatrixRMaj> solver;

  /** EJML reads A from its upper triangle, and overwrites it with R^H. */
  private final ZMatrixRMaj work;

  private final ZMatrixRMaj inverse;
  private final Matrix root;

  public ComplexCholesky(int n) {
    this.n = n;
    solver = LinearSolverFactory_ZDRM.chol(n);
    work = new ZMatrixRMaj(n, n);
    inverse = new ZMatrixRMaj(n, n);
    root = Matrix.complex(n, n);
  }

  @Override
  public boolean factor(Matrix a) {
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        work.set(j, i, a.re[i][j], -a.im[i][j]);
      }
      work.set(i, i, a.re[i][i], 0);
    }
    boolean definite = solver.setA(work);
    // EJML refuses only pivots that are at most 0.
    for (int i = 0; definite && i < n; i++) {
      definite = Double.isFinite(work.getReal(i, i));
    }
    return definite;
  }

  @Override
  public Matrix root() {
    for (int i = 0; i < n; i++) {
      for (int j = i; j < n; j++) {
        root.set(i, j, work.getReal(j, i), -work.getImag(j, i));
      }
    }
    return root;
  }

  /** Writes the inverse of the matrix last factored. */
  public void invert(Matrix target) {
    solver.invert(inverse);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        target.set(i, j, inverse.getReal(i, j), inverse.getImag(i, j));
      }
    }
  }
}
