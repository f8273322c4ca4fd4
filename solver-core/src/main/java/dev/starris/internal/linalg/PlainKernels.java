package dev.starris.internal.linalg;

/** The kernels as loops simple enough for the JIT to vectorise. */
final class PlainKernels implements Kernels {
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
    double signed = adjoint ? -factor : factor;
    for (int i = fromRow; i < toRow; i++) {
      addRows(c.re[i], a.re, adjoint, i, factor, b.re, fromInner, toInner, width);
      if (c.complex) {
        addRows(c.im[i], a.re, adjoint, i, factor, b.im, fromInner, toInner, width);
        addRows(c.re[i], a.im, adjoint, i, -signed, b.im, fromInner, toInner, width);
        addRows(c.im[i], a.im, adjoint, i, signed, b.re, fromInner, toInner, width);
      }
    }
  }

  @Override
  public void updateAndMultiply(RankTwoUpdate update, Matrix a, int fromRow, int toRow, int width) {
    Matrix product = update.product.zero();
    for (int k = fromRow; k < toRow; k++) {
      double xRe = update.x.re[0][k];
      double vRe = update.v.re[0][k];
      double[] yRe = update.y.re[0];
      double[] wRe = update.w.re[0];
      subtractTwo(a.re[k], xRe, yRe, vRe, wRe, width);
      if (a.complex) {
        double xIm = update.x.im[0][k];
        double vIm = update.v.im[0][k];
        subtractTwo(a.re[k], xIm, update.y.im[0], vIm, update.w.im[0], width);
        subtractTwo(a.im[k], xRe, update.y.im[0], vRe, update.w.im[0], width);
        subtractTwo(a.im[k], -xIm, yRe, -vIm, wRe, width);
        double re = update.multiplier.re[0][k];
        double im = update.multiplier.im[0][k];
        subtractTwo(product.re[0], -re, a.re[k], im, a.im[k], width);
        subtractTwo(product.im[0], -re, a.im[k], -im, a.re[k], width);
      } else {
        Vectors.add(product.re[0], update.multiplier.re[0][k], a.re[k], width);
      }
    }
  }

  @Override
  public void rotateRows(
      double[][] rows, double[] cos, double[] sin, int first, int last, int width) {
    for (int i = last - 1; i >= first; i--) {
      rotate(rows[i], rows[i + 1], cos[i], sin[i], width);
    }
  }

  @Override
  public void add(double[] x, double factor, double[] y, int n) {
    for (int i = 0; i < n; i++) {
      x[i] += factor * y[i];
    }
  }

  @Override
  public void addEntryProducts(Matrix a, int i, double sign, Matrix b, int j, Matrix c, int k) {
    addProducts(c.re[k], a.re[i], b.re[j], -sign, a.im[i], b.im[j], c.columns);
    addProducts(c.im[k], a.re[i], b.im[j], sign, a.im[i], b.re[j], c.columns);
  }

  @Override
  public double dot(double[] x, double[] y, int n) {
    int whole = n - n % PADDING;
    double total = 0;
    for (int lane = 0; lane < PADDING; lane += 4) {
      double s0 = 0;
      double s1 = 0;
      double s2 = 0;
      double s3 = 0;
      for (int j = lane; j < whole; j += PADDING) {
        s0 += x[j] * y[j];
        s1 += x[j + 1] * y[j + 1];
        s2 += x[j + 2] * y[j + 2];
        s3 += x[j + 3] * y[j + 3];
      }
      total = total + s0 + s1 + s2 + s3;
    }
    for (int j = whole; j < n; j++) {
      total += x[j] * y[j];
    }
    return total;
  }

  @Override
  public double dot(double[][] x, double[][] y, int rows, int width) {
    double total = 0;
    for (int j = 0; j < width; j += 2) {
      double first = 0;
      double second = 0;
      for (int i = 0; i < rows; i++) {
        first += x[i][j] * y[i][j];
        second += x[i][j + 1] * y[i][j + 1];
      }
      total = total + first + (j + 1 < width ? second : 0);
    }
    return total;
  }

  private static void addRows(
      double[] target,
      double[][] a,
      boolean transposed,
      int i,
      double factor,
      double[][] b,
      int from,
      int to,
      int width) {
    int k = from;
    for (; k + 1 < to; k += 2) {
      double first = transposed ? a[k][i] : a[i][k];
      double second = transposed ? a[k + 1][i] : a[i][k + 1];
      addTwo(target, factor, first, b[k], second, b[k + 1], width);
    }
    if (k < to) {
      addOne(target, factor, transposed ? a[k][i] : a[i][k], b[k], width);
    }
  }

  private static void addOne(double[] target, double factor, double a, double[] x, int width) {
    for (int j = 0; j < width; j++) {
      target[j] += a * (factor * x[j]);
    }
  }

  private static void addTwo(
      double[] target, double factor, double a, double[] x, double b, double[] y, int width) {
    for (int j = 0; j < width; j++) {
      target[j] = target[j] + a * (factor * x[j]) + b * (factor * y[j]);
    }
  }

  private static void addProducts(
      double[] target, double[] a, double[] x, double sign, double[] b, double[] y, int width) {
    for (int j = 0; j < width; j++) {
      target[j] += a[j] * x[j] + sign * b[j] * y[j];
    }
  }

  private static void subtractTwo(
      double[] target, double a, double[] x, double b, double[] y, int width) {
    for (int j = 0; j < width; j++) {
      target[j] -= a * x[j] + b * y[j];
    }
  }

  private static void rotate(double[] x, double[] y, double cos, double sin, int width) {
    for (int j = 0; j < width; j++) {
      double first = x[j];
      double second = y[j];
      x[j] = cos * first - sin * second;
      y[j] = sin * first + cos * second;
    }
  }
}
