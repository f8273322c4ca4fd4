package dev.starris.internal.linalg;

import java.util.SplittableRandom;

/** Seeded matrices, and arithmetic on them that uses none of the kernels. */
public final class TestMatrices {
  private TestMatrices() {}

  /** The padding is NaN, which spoils any result that depends on it. */
  public static Matrix random(int rows, int columns, boolean complex, SplittableRandom random) {
    Matrix matrix = new Matrix(rows, columns, complex);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        matrix.set(i, j, random.nextDouble(-1, 1), random.nextDouble(-1, 1));
      }
      for (int j = columns; j < matrix.re[i].length; j++) {
        matrix.set(i, j, Double.NaN, Double.NaN);
      }
    }
    return matrix;
  }

  public static Matrix hermitian(int n, boolean complex, SplittableRandom random) {
    return random(n, n, complex, random).symmetrize();
  }

  /** Positive semidefinite, of the given rank. */
  public static Matrix gram(int n, int rank, boolean complex, SplittableRandom random) {
    Matrix factor = random(rank, n, complex, random);
    return product(adjoint(factor), factor).symmetrize();
  }

  /** The diagonal matrix, turned by three random reflections. */
  public static Matrix withSpectrum(double[] values, boolean complex, SplittableRandom random) {
    int n = values.length;
    Matrix matrix = diagonal(values, complex);
    for (int turn = 0; turn < 3; turn++) {
      Matrix outer = gram(n, 1, complex, random);
      Matrix reflection = outer.scale(-2 / outer.trace()).addDiagonal(1);
      matrix = product(reflection, product(matrix, reflection));
    }
    return matrix.symmetrize();
  }

  public static Matrix diagonal(double[] values, boolean complex) {
    Matrix matrix = new Matrix(values.length, values.length, complex);
    for (int i = 0; i < values.length; i++) {
      matrix.re[i][i] = values[i];
    }
    return matrix;
  }

  public static Matrix adjoint(Matrix a) {
    return new Matrix(a.columns, a.rows(), a.complex).setAdjoint(a);
  }

  public static Matrix product(Matrix a, Matrix b) {
    Matrix result = new Matrix(a.rows(), b.columns, a.complex);
    for (int i = 0; i < a.rows(); i++) {
      for (int j = 0; j < b.columns; j++) {
        double re = 0;
        double im = 0;
        for (int k = 0; k < a.columns; k++) {
          re += a.re[i][k] * b.re[k][j] - a.imaginary(i, k) * b.imaginary(k, j);
          im += a.re[i][k] * b.imaginary(k, j) + a.imaginary(i, k) * b.re[k][j];
        }
        result.set(i, j, re, im);
      }
    }
    return result;
  }

  /** The Frobenius norm of the difference. */
  public static double distance(Matrix a, Matrix b) {
    return a.like().set(a).add(-1, b).norm();
  }
}
