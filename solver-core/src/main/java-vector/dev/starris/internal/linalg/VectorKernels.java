package dev.starris.internal.linalg;

import static dev.starris.internal.linalg.Lanes.LANES;
import static dev.starris.internal.linalg.Lanes.SPECIES;
import static dev.starris.internal.linalg.Lanes.VECTOR;
import static dev.starris.internal.linalg.Lanes.partner;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

/** The kernels on the Vector API. Lanes are added one by one, as reduceLanes fixes no order. */
final class VectorKernels implements Kernels {
  VectorKernels() {
    if (LANES < 2 || LANES > PADDING) {
      throw new UnsupportedOperationException(
          "vectors of " + LANES + " doubles do not fit the rows");
    }
  }

  @Override
  public void multiplyAdd(
      double factor,
      Matrix a,
      boolean adjoint,
      Matrix b,
      Matrix c,
      int fromRow,
      int toRow,
      int fromInner,
      int toInner,
      int width) {
    int last = toRow - 1;
    boolean tiles = last > fromRow;
    boolean oddRow = (toRow - fromRow) % 4 == 1;
    for (int part = 0; part < (c.complex ? 2 : 1); part++) {
      double[][] entries = part == 0 ? a.re : a.im;
      double rightFactor = part == 1 && adjoint ? -factor : factor;
      double leftFactor = part == 0 ? factor : -rightFactor;
      double[][] leftB = part == 0 ? b.re : b.im;
      double[][] rightB = part == 0 && c.complex ? b.im : b.re;
      double[][] rightC = c.complex ? c.im : c.re;
      for (int j = 0; j < width; j += c.complex ? LANES : 2 * LANES) {
        int rightJ = c.complex ? j : partner(j, width);
        if (tiles) {
          VectorProducts.addStrip(
              entries,
              adjoint,
              fromRow,
              toRow,
              fromInner,
              toInner,
              leftFactor,
              leftB,
              c.re,
              j,
              rightFactor,
              rightB,
              rightC,
              rightJ);
        }
        if (oddRow) {
          VectorProducts.addRow(
              entries,
              adjoint,
              last,
              fromInner,
              toInner,
              leftFactor,
              leftB,
              c.re[last],
              j,
              rightFactor,
              rightB,
              rightC[last],
              rightJ);
        }
      }
    }
  }

  @Override
  public void updateAndMultiply(RankTwoUpdate update, Matrix a, int fromRow, int toRow, int width) {
    if (a.complex) {
      for (int j = 0; j < width; j += LANES) {
        VectorUpdates.updateComplex(update, a, fromRow, toRow, j);
      }
    } else {
      for (int j = 0; j < width; j += 2 * LANES) {
        VectorUpdates.updateReal(update, a.re, fromRow, toRow, j, partner(j, width));
      }
    }
  }

  @Override
  public void rotateRows(
      double[][] rows, double[] cos, double[] sin, int first, int last, int width) {
    for (int j = 0; j < width; j += 2 * LANES) {
      VectorUpdates.rotate(rows, cos, sin, first, last, j, partner(j, width));
    }
  }

  @Override
  public void add(double[] x, double factor, double[] y, int n) {
    DoubleVector scale = broadcast(SPECIES, factor);
    int j = 0;
    for (; j + LANES <= n; j += LANES) {
      fromArray(SPECIES, x, j).add(fromArray(SPECIES, y, j).mul(scale)).intoArray(x, j);
    }
    for (; j < n; j++) {
      x[j] += factor * y[j];
    }
  }

  @Override
  public void addEntryProducts(Matrix a, int i, double sign, Matrix b, int j, Matrix c, int k) {
    double[] aRe = a.re[i];
    double[] aIm = a.im[i];
    double[] bRe = b.re[j];
    double[] bIm = b.im[j];
    double[] cRe = c.re[k];
    double[] cIm = c.im[k];
    DoubleVector signs = broadcast(SPECIES, sign);
    for (int m = 0; m < c.columns; m += LANES) {
      DoubleVector re = fromArray(SPECIES, aRe, m);
      DoubleVector im = fromArray(SPECIES, aIm, m).mul(signs);
      DoubleVector x = fromArray(SPECIES, bRe, m);
      DoubleVector y = fromArray(SPECIES, bIm, m);
      fromArray(SPECIES, cRe, m).add(re.mul(x).sub(im.mul(y))).intoArray(cRe, m);
      fromArray(SPECIES, cIm, m).add(re.mul(y).add(im.mul(x))).intoArray(cIm, m);
    }
  }

  @Override
  public double dot(double[] x, double[] y, int n) {
    int whole = n - n % PADDING;
    double total = 0;
    for (int offset = 0; offset < PADDING && whole > 0; offset += LANES) {
      DoubleVector sums = broadcast(SPECIES, 0.0);
      for (int j = offset; j < whole; j += PADDING) {
        sums = fromArray(SPECIES, x, j).mul(fromArray(SPECIES, y, j)).add(sums);
      }
      for (int lane = 0; lane < LANES; lane++) {
        total += VECTOR.cast(sums).lane(lane);
      }
    }
    for (int j = whole; j < n; j++) {
      total += x[j] * y[j];
    }
    return total;
  }

  @Override
  public double dot(double[][] x, double[][] y, int rows, int width) {
    double total = 0;
    for (int j = 0; j < width; j += LANES) {
      DoubleVector sums = broadcast(SPECIES, 0.0);
      for (int i = 0; i < rows; i++) {
        sums = fromArray(SPECIES, x[i], j).mul(fromArray(SPECIES, y[i], j)).add(sums);
      }
      for (int lane = 0; lane < Math.min(LANES, width - j); lane++) {
        total += VECTOR.cast(sums).lane(lane);
      }
    }
    return total;
  }
}
