package dev.starris.internal.linalg;

import java.util.Arrays;

/**
 * Eigenvalues and eigenvectors of a Hermitian or real symmetric matrix: Householder reduction, then
 * QL iterations with implicit Wilkinson shifts (Golub and Van Loan, Matrix Computations, section
 * 8.3). A matrix that is not finite gives NaN eigenvalues.
 */
public final class HermitianEigen {
  private static final int MOST_SWEEPS = 60;
  private static final double EPSILON = Math.ulp(1.0) / 2;

  private final int n;
  private final HouseholderTridiagonal tridiagonal;
  private final double[] values;

  /** The tridiagonal matrix's eigenvectors, as rows. */
  private final Matrix rotations;

  private final Matrix vectors;
  private final Matrix adjoint;

  public HermitianEigen(int n, boolean complex) {
    this.n = n;
    tridiagonal = new HouseholderTridiagonal(n, complex);
    values = tridiagonal.diagonal;
    rotations = new Matrix(n, n, false);
    vectors = new Matrix(n, n, complex);
    adjoint = new Matrix(n, n, complex);
  }

  /** Computes the eigenvalues alone. */
  public HermitianEigen computeValues(Matrix a) {
    diagonalize(a, false);
    return this;
  }

  /** Computes A = U diag(values) U^H. */
  public HermitianEigen decompose(Matrix a) {
    rotations.zero().addDiagonal(1);
    diagonalize(a, true);
    vectors.setAdjoint(tridiagonal.basis());
    adjoint.zero();
    Kernels.BEST.multiplyAdd(1, rotations.re, false, vectors.re, adjoint.re, n, n, n);
    if (a.complex) {
      Kernels.BEST.multiplyAdd(1, rotations.re, false, vectors.im, adjoint.im, n, n, n);
    }
    vectors.setAdjoint(adjoint);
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

  private void diagonalize(Matrix a, boolean withVectors) {
    // A power of two brings the entries near 1 without rounding, so no square overflows.
    int exponent = Math.max(Math.getExponent(a.largestPart()), Double.MIN_EXPONENT);
    tridiagonal.reduce(a, Math.scalb(1.0, -exponent));
    for (int first = 0; first < n - 1; first++) {
      int sweeps = 0;
      for (int last = blockEnd(first); last > first; last = blockEnd(first)) {
        if (++sweeps > MOST_SWEEPS) {
          Arrays.fill(values, Double.NaN);
          return;
        }
        sweep(first, last, withVectors);
      }
    }
    Vectors.scale(values, Math.scalb(1.0, exponent), n);
    sortDescending();
  }

  private int blockEnd(int first) {
    int last = first;
    while (last < n - 1 && !splitsAfter(last)) {
      last++;
    }
    return last;
  }

  /** In a cluster, a shift cannot resolve less than the rounding of the diagonal. */
  private boolean splitsAfter(int i) {
    double size = 1 + Math.abs(values[i]) + Math.abs(values[i + 1]);
    return Math.abs(tridiagonal.offDiagonal[i]) <= EPSILON * size;
  }

  /** One implicit QL step, chasing the bulge from the block's last row to its first. */
  private void sweep(int first, int last, boolean withVectors) {
    double[] d = values;
    double[] e = tridiagonal.offDiagonal;
    double ratio = (d[first + 1] - d[first]) / (2 * e[first]);
    double shift =
        d[first] - e[first] / (ratio + Math.copySign(Math.sqrt(ratio * ratio + 1), ratio));
    double pivot = d[last] - shift;
    double sin = 1;
    double cos = 1;
    double moved = 0;
    for (int i = last - 1; i >= first; i--) {
      double bulge = sin * e[i];
      double kept = cos * e[i];
      double radius = Math.sqrt(bulge * bulge + pivot * pivot);
      e[i + 1] = radius;
      if (radius == 0) {
        d[i + 1] -= moved;
        e[last] = 0;
        return;
      }
      sin = bulge / radius;
      cos = pivot / radius;
      double lower = d[i + 1] - moved;
      double mixed = (d[i] - lower) * sin + 2 * cos * kept;
      moved = sin * mixed;
      d[i + 1] = lower + moved;
      pivot = cos * mixed - kept;
      if (withVectors) {
        Kernels.BEST.rotate(rotations.re[i], rotations.re[i + 1], cos, sin, n);
      }
    }
    d[first] -= moved;
    e[first] = pivot;
    e[last] = 0;
  }

  private void sortDescending() {
    for (int i = 1; i < n; i++) {
      double value = values[i];
      double[] vector = rotations.re[i];
      int j = i;
      for (; j > 0 && values[j - 1] < value; j--) {
        values[j] = values[j - 1];
        rotations.re[j] = rotations.re[j - 1];
      }
      values[j] = value;
      rotations.re[j] = vector;
    }
  }
}
