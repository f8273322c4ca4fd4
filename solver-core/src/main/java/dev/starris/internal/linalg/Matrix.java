package dev.starris.internal.linalg;

import java.util.Arrays;

/**
 * A dense real or complex matrix, with split parts and an array for each row: the layout that
 * vectorises. An operation writes into the receiver, which must not be one of a product's factors.
 * The operands of one operation are all real or all complex.
 */
public final class Matrix {
  private static final double[][] NONE = {};

  public final double[][] re;

  /** Of length 0 in a real matrix. */
  public final double[][] im;

  public final int columns;
  public final boolean complex;
  private int rows;

  public Matrix(int rows, int columns, boolean complex) {
    this.rows = rows;
    this.columns = columns;
    this.complex = complex;
    re = paddedRows(rows, columns);
    im = complex ? paddedRows(rows, columns) : NONE;
  }

  public static Matrix complex(int rows, int columns) {
    return new Matrix(rows, columns, true);
  }

  static double[][] paddedRows(int rows, int columns) {
    double[][] array = new double[rows][];
    for (int i = 0; i < rows; i++) {
      array[i] = new double[Kernels.padded(columns)];
    }
    return array;
  }

  /** A zero matrix of the same shape and kind. */
  public Matrix like() {
    return new Matrix(rows, columns, complex);
  }

  public int rows() {
    return rows;
  }

  /** Makes operations see only so many leading rows, at most as many as were allocated. */
  public Matrix useRows(int count) {
    rows = count;
    return this;
  }

  public double imaginary(int i, int j) {
    return complex ? im[i][j] : 0;
  }

  public void set(int i, int j, double real, double imaginary) {
    re[i][j] = real;
    if (complex) {
      im[i][j] = imaginary;
    }
  }

  public Matrix set(Matrix source) {
    for (int i = 0; i < rows; i++) {
      System.arraycopy(source.re[i], 0, re[i], 0, columns);
      if (complex) {
        System.arraycopy(source.im[i], 0, im[i], 0, columns);
      }
    }
    return this;
  }

  public Matrix zero() {
    for (int i = 0; i < rows; i++) {
      Arrays.fill(re[i], 0);
      if (complex) {
        Arrays.fill(im[i], 0);
      }
    }
    return this;
  }

  public Matrix addDiagonal(double value) {
    for (int i = 0; i < rows; i++) {
      re[i][i] += value;
    }
    return this;
  }

  /** this += factor · other. */
  public Matrix add(double factor, Matrix other) {
    for (int i = 0; i < rows; i++) {
      Vectors.add(re[i], factor, other.re[i], columns);
      if (complex) {
        Vectors.add(im[i], factor, other.im[i], columns);
      }
    }
    return this;
  }

  public Matrix scale(double factor) {
    for (int i = 0; i < rows; i++) {
      scaleRow(i, factor);
    }
    return this;
  }

  public void scaleRow(int i, double factor) {
    Vectors.scale(re[i], factor, columns);
    if (complex) {
      Vectors.scale(im[i], factor, columns);
    }
  }

  /** this = source^H. */
  public Matrix setAdjoint(Matrix source) {
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        re[i][j] = source.re[j][i];
      }
      for (int j = 0; complex && j < columns; j++) {
        im[i][j] = -source.im[j][i];
      }
    }
    return this;
  }

  /** this = (this + this^H) / 2. */
  public Matrix symmetrize() {
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j <= i; j++) {
        double real = 0.5 * (re[i][j] + re[j][i]);
        double imaginary = complex ? 0.5 * (im[i][j] - im[j][i]) : 0;
        set(j, i, real, -imaginary);
        set(i, j, real, imaginary);
      }
    }
    return this;
  }

  /** this = a b, for as many rows as this has. */
  public Matrix setProduct(Matrix a, Matrix b) {
    return zero().accumulate(1, a, false, b);
  }

  /** this = a^H b, over as many rows as b has. */
  public Matrix setAdjointProduct(Matrix a, Matrix b) {
    return zero().accumulate(1, a, true, b);
  }

  /** this += factor · a b. */
  public Matrix addProduct(double factor, Matrix a, Matrix b) {
    return accumulate(factor, a, false, b);
  }

  /** this += factor · a^H b, over as many rows as b has. */
  public Matrix addAdjointProduct(double factor, Matrix a, Matrix b) {
    return accumulate(factor, a, true, b);
  }

  /** this = t^H x t, with scratch space of t's shape. */
  public Matrix setCongruence(Matrix t, Matrix x, Matrix scratch) {
    return setAdjointProduct(t, scratch.setProduct(x, t));
  }

  /** Re tr(this^H other). */
  public double dot(Matrix other) {
    double sum = 0;
    for (int i = 0; i < rows; i++) {
      sum += Vectors.dot(re[i], other.re[i], columns);
      if (complex) {
        sum += Vectors.dot(im[i], other.im[i], columns);
      }
    }
    return sum;
  }

  /** The Frobenius norm. */
  public double norm() {
    return Math.sqrt(dot(this));
  }

  public double trace() {
    double sum = 0;
    for (int i = 0; i < rows; i++) {
      sum += re[i][i];
    }
    return sum;
  }

  /** The greatest magnitude of any real or imaginary part. */
  public double largestPart() {
    double largest = 0;
    for (int i = 0; i < rows; i++) {
      largest = Math.max(largest, Vectors.largestMagnitude(re[i], columns));
      if (complex) {
        largest = Math.max(largest, Vectors.largestMagnitude(im[i], columns));
      }
    }
    return largest;
  }

  private Matrix accumulate(double factor, Matrix a, boolean adjoint, Matrix b) {
    Kernels kernels = Kernels.BEST;
    kernels.multiplyAdd(factor, a.re, adjoint, b.re, re, rows, b.rows, columns);
    if (complex) {
      double signed = adjoint ? -factor : factor;
      kernels.multiplyAdd(-signed, a.im, adjoint, b.im, re, rows, b.rows, columns);
      kernels.multiplyAdd(factor, a.re, adjoint, b.im, im, rows, b.rows, columns);
      kernels.multiplyAdd(signed, a.im, adjoint, b.re, im, rows, b.rows, columns);
    }
    return this;
  }
}
