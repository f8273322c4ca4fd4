package dev.starris.internal.sdp.problem;

import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Vectors;
import java.util.Arrays;

/**
 * The matrix A_ib with which constraint i weighs block b. Most of its entries are zero, so it is a
 * list of the others, from both triangles.
 */
public final class SparseTerm {
  public final int constraint;
  public int count;
  public int[] rows = new int[2];
  public int[] columns = new int[2];
  public double[] re = new double[2];
  public double[] im = new double[2];

  SparseTerm(int constraint) {
    this.constraint = constraint;
  }

  void append(int row, int column, double real, double imaginary) {
    if (count == rows.length) {
      rows = Arrays.copyOf(rows, 2 * count);
      columns = Arrays.copyOf(columns, 2 * count);
      re = Arrays.copyOf(re, 2 * count);
      im = Arrays.copyOf(im, 2 * count);
    }
    rows[count] = row;
    columns[count] = column;
    re[count] = real;
    im[count++] = imaginary;
  }

  /** ⟨A, x⟩. */
  double dot(Matrix x) {
    double sum = 0;
    for (int e = 0; e < count; e++) {
      sum += re[e] * x.re[rows[e]][columns[e]];
    }
    for (int e = 0; x.complex && e < count; e++) {
      sum += im[e] * x.im[rows[e]][columns[e]];
    }
    return sum;
  }

  /** target += factor · A. */
  void addTo(Matrix target, double factor) {
    for (int e = 0; e < count; e++) {
      target.re[rows[e]][columns[e]] += factor * re[e];
    }
    for (int e = 0; target.complex && e < count; e++) {
      target.im[rows[e]][columns[e]] += factor * im[e];
    }
  }

  double norm() {
    return Math.sqrt(Vectors.dot(re, re, count) + Vectors.dot(im, im, count));
  }
}
