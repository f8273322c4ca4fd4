package dev.starris.internal.linalg;

import java.util.Arrays;

/**
 * Eigenvalues and eigenvectors of a Hermitian or real symmetric matrix: Householder reduction, then
 * QL iterations. A matrix that is not finite gives NaN eigenvalues.
 */
public final class HermitianEigen {
  private static final double[][] NO_ROWS = {};

  private final int n;
  private final HouseholderTridiagonal householder;
  private final Tridiagonal tridiagonal;
  private final double[] values;

  /** The tridiagonal matrix's eigenvectors, as rows. */
  private final Matrix rotations;

  private final Matrix vectors;
  private final Matrix adjoint;

  public HermitianEigen(int n, boolean complex) {
    this.n = n;
    householder = new HouseholderTridiagonal(n, complex);
    tridiagonal = new Tridiagonal(n);
    values = tridiagonal.diagonal;
    rotations = new Matrix(n, n, false);
    vectors = new Matrix(n, n, complex);
    adjoint = new Matrix(n, n, complex);
  }

  /** Computes the eigenvalues alone. */
  public HermitianEigen computeValues(Matrix a) {
    diagonalize(a, NO_ROWS);
    return this;
  }

  /** Computes A = U diag(values) U^H. */
  public HermitianEigen decompose(Matrix a) {
    diagonalize(a, rotations.zero().addDiagonal(1).re);
    householder.transformBack(rotations.re, vectors);
    adjoint.setAdjoint(vectors);
    return this;
  }

  /** The i-th largest eigenvalue, from 0. */
  public double value(int i) {
    return values[i];
  }

  public double largest() {
    return values[0];
  }

  public double least() {
    return values[n - 1];
  }

  /** U: the eigenvectors as columns. */
  public Matrix vectors() {
    return vectors;
  }

  /** U^H. */
  public Matrix adjoint() {
    return adjoint;
  }

  private void diagonalize(Matrix a, double[][] rows) {
    // A power of two brings the entries near 1 without rounding, so no square overflows.
    double norm = a.norm();
    double size = norm > 1e-100 && norm < 1e100 ? norm / n : a.largestPart();
    int exponent = Math.max(Math.getExponent(size), Double.MIN_EXPONENT);
    householder.reduce(a, Math.scalb(1.0, -exponent), tridiagonal);
    if (!tridiagonal.diagonalize(rows)) {
      Arrays.fill(values, Double.NaN);
    }
    Vectors.scale(values, Math.scalb(1.0, exponent), n);
    sortDescending();
  }

  /** By selection, which moves each eigenvector at most once. */
  private void sortDescending() {
    for (int i = 0; i < n - 1; i++) {
      int best = i;
      double value = values[i];
      for (int j = i + 1; j < n; j++) {
        if (values[j] > value) {
          best = j;
          value = values[j];
        }
      }
      values[best] = values[i];
      values[i] = value;
      double[] vector = rotations.re[best];
      rotations.re[best] = rotations.re[i];
      rotations.re[i] = vector;
    }
  }
}
