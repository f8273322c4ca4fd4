package dev.starris.internal.linalg;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The kernels on the Vector API, with tiles of the result held in registers. */
final class VectorKernels implements Kernels {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  VectorKernels() {
    if (LANES < 2 || LANES > PADDING) {
      throw new UnsupportedOperationException(
          "vectors of " + LANES + " doubles do not fit the rows");
    }
  }

  @Override
  public void multiplyAdd(
      double alpha,
      double[][] a,
      boolean transposed,
      double[][] b,
      double[][] c,
      int rows,
      int inner,
      int width) {
    int i = 0;
    for (; i + 4 <= rows; i += 4) {
      int j = 0;
      for (; j + LANES < width; j += 2 * LANES) {
        fourRowsTwoVectors(alpha, a, transposed, b, c, i, inner, j);
      }
      if (j < width) {
        fourRowsOneVector(alpha, a, transposed, b, c, i, inner, j);
      }
    }
    for (; i < rows; i++) {
      int j = 0;
      for (; j + 3 * LANES < width; j += 4 * LANES) {
        oneRowFourVectors(alpha, a, transposed, b, c[i], i, inner, j);
      }
      for (; j < width; j += LANES) {
        oneRowOneVector(alpha, a, transposed, b, c[i], i, inner, j);
      }
    }
  }

  @Override
  public void rotate(double[] x, double[] y, double cos, double sin, int width) {
    for (int j = 0; j < width; j += LANES) {
      DoubleVector first = load(x, j);
      DoubleVector second = load(y, j);
      first.mul(cos).sub(second.mul(sin)).intoArray(x, j);
      first.mul(sin).add(second.mul(cos)).intoArray(y, j);
    }
  }

  private static void fourRowsTwoVectors(
      double alpha,
      double[][] a,
      boolean transposed,
      double[][] b,
      double[][] c,
      int i,
      int inner,
      int j) {
    DoubleVector left0 = load(c[i], j);
    DoubleVector left1 = load(c[i + 1], j);
    DoubleVector left2 = load(c[i + 2], j);
    DoubleVector left3 = load(c[i + 3], j);
    DoubleVector right0 = load(c[i], j + LANES);
    DoubleVector right1 = load(c[i + 1], j + LANES);
    DoubleVector right2 = load(c[i + 2], j + LANES);
    DoubleVector right3 = load(c[i + 3], j + LANES);
    for (int k = 0; k < inner; k++) {
      DoubleVector left = load(b[k], j);
      DoubleVector right = load(b[k], j + LANES);
      DoubleVector factor = factor(alpha, a, transposed, i, k);
      left0 = left0.add(left.mul(factor));
      right0 = right0.add(right.mul(factor));
      factor = factor(alpha, a, transposed, i + 1, k);
      left1 = left1.add(left.mul(factor));
      right1 = right1.add(right.mul(factor));
      factor = factor(alpha, a, transposed, i + 2, k);
      left2 = left2.add(left.mul(factor));
      right2 = right2.add(right.mul(factor));
      factor = factor(alpha, a, transposed, i + 3, k);
      left3 = left3.add(left.mul(factor));
      right3 = right3.add(right.mul(factor));
    }
    left0.intoArray(c[i], j);
    left1.intoArray(c[i + 1], j);
    left2.intoArray(c[i + 2], j);
    left3.intoArray(c[i + 3], j);
    right0.intoArray(c[i], j + LANES);
    right1.intoArray(c[i + 1], j + LANES);
    right2.intoArray(c[i + 2], j + LANES);
    right3.intoArray(c[i + 3], j + LANES);
  }

  private static void fourRowsOneVector(
      double alpha,
      double[][] a,
      boolean transposed,
      double[][] b,
      double[][] c,
      int i,
      int inner,
      int j) {
    DoubleVector sum0 = load(c[i], j);
    DoubleVector sum1 = load(c[i + 1], j);
    DoubleVector sum2 = load(c[i + 2], j);
    DoubleVector sum3 = load(c[i + 3], j);
    for (int k = 0; k < inner; k++) {
      DoubleVector row = load(b[k], j);
      sum0 = sum0.add(row.mul(factor(alpha, a, transposed, i, k)));
      sum1 = sum1.add(row.mul(factor(alpha, a, transposed, i + 1, k)));
      sum2 = sum2.add(row.mul(factor(alpha, a, transposed, i + 2, k)));
      sum3 = sum3.add(row.mul(factor(alpha, a, transposed, i + 3, k)));
    }
    sum0.intoArray(c[i], j);
    sum1.intoArray(c[i + 1], j);
    sum2.intoArray(c[i + 2], j);
    sum3.intoArray(c[i + 3], j);
  }

  private static void oneRowFourVectors(
      double alpha,
      double[][] a,
      boolean transposed,
      double[][] b,
      double[] target,
      int i,
      int inner,
      int j) {
    DoubleVector sum0 = load(target, j);
    DoubleVector sum1 = load(target, j + LANES);
    DoubleVector sum2 = load(target, j + 2 * LANES);
    DoubleVector sum3 = load(target, j + 3 * LANES);
    for (int k = 0; k < inner; k++) {
      DoubleVector factor = factor(alpha, a, transposed, i, k);
      sum0 = sum0.add(load(b[k], j).mul(factor));
      sum1 = sum1.add(load(b[k], j + LANES).mul(factor));
      sum2 = sum2.add(load(b[k], j + 2 * LANES).mul(factor));
      sum3 = sum3.add(load(b[k], j + 3 * LANES).mul(factor));
    }
    sum0.intoArray(target, j);
    sum1.intoArray(target, j + LANES);
    sum2.intoArray(target, j + 2 * LANES);
    sum3.intoArray(target, j + 3 * LANES);
  }

  private static void oneRowOneVector(
      double alpha,
      double[][] a,
      boolean transposed,
      double[][] b,
      double[] target,
      int i,
      int inner,
      int j) {
    DoubleVector sum = load(target, j);
    for (int k = 0; k < inner; k++) {
      sum = sum.add(load(b[k], j).mul(factor(alpha, a, transposed, i, k)));
    }
    sum.intoArray(target, j);
  }

  private static DoubleVector factor(double alpha, double[][] a, boolean transposed, int i, int k) {
    return DoubleVector.broadcast(SPECIES, alpha * (transposed ? a[k][i] : a[i][k]));
  }

  private static DoubleVector load(double[] row, int j) {
    return DoubleVector.fromArray(SPECIES, row, j);
  }
}
