package dev.starris.internal.linalg;

import java.util.Arrays;

/**
 * A dense real or complex matrix, with split parts and an array for each row: the layout that
 * vectorises. An operation writes into the receiver, which must not be one of a product's factors.
 * The operands of one operation are all real or all complex. A row's array is longer than the row,
 * and what lies past its end means nothing.
 */
public final class Matrix {
  private static final double[][] NONE = {};

  /** A strip of so many rows of a product's right factor stays in the first-level cache. */
  private static final int PIECE = 96;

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

  private static double[][] paddedRows(int rows, int columns) {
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
    Transposes.copy(1, source.re, re, rows, columns);
    if (complex) {
      Transposes.copy(-1, source.im, im, rows, columns);
    }
    return this;
  }

  /** this = (this + this^H) / 2. */
  public Matrix symmetrize() {
    Transposes.average(1, re, rows);
    if (complex) {
      Transposes.average(-1, im, rows);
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

  /** this = a^H b, where that is known to be Hermitian: half the work, and exactly Hermitian. */
  public Matrix setHermitianProduct(Matrix a, Matrix b) {
    zero().addLowerAdjointProduct(1, a, b);
    Transposes.mirror(1, re, rows);
    if (complex) {
      Transposes.mirror(-1, im, rows);
    }
    return this;
  }

  /** this += factor · a^H b in the lower triangle. Entries above it may change too. */
  public Matrix addLowerAdjointProduct(double factor, Matrix a, Matrix b) {
    int panel = Kernels.PADDING * ((complex ? 1 : 2) + 2 * (rows / 200));
    for (int from = 0; from < rows; from += panel) {
      int to = Math.min(from + panel, rows);
      addPartOfProduct(factor, a, true, b, from, to, 0, b.rows, to);
    }
    return this;
  }

  /** this = t^H x t for a Hermitian x, with scratch space of t's shape. */
  public Matrix setCongruence(Matrix t, Matrix x, Matrix scratch) {
    return setHermitianProduct(t, scratch.setProduct(x, t));
  }

  /** Re tr(this^H other). */
  public double dot(Matrix other) {
    double sum = Kernels.BEST.dot(re, other.re, rows, columns);
    return complex ? sum + Kernels.BEST.dot(im, other.im, rows, columns) : sum;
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

  /** {@link Kernels#multiplyAdd}, in pieces that stay in the caches. */
  void addPartOfProduct(
      double factor,
      Matrix a,
      boolean adjoint,
      Matrix b,
      int fromRow,
      int toRow,
      int fromInner,
      int toInner,
      int width) {
    for (int k = fromInner; k < toInner; k += PIECE) {
      for (int i = fromRow; i < toRow; i += 2 * PIECE) {
        Kernels.BEST.multiplyAdd(
            factor,
            a,
            adjoint,
            b,
            this,
            i,
            Math.min(i + 2 * PIECE, toRow),
            k,
            Math.min(k + PIECE, toInner),
            width);
      }
    }
  }

  private Matrix accumulate(double factor, Matrix a, boolean adjoint, Matrix b) {
    addPartOfProduct(factor, a, adjoint, b, 0, rows, 0, b.rows, columns);
    return this;
  }
}
