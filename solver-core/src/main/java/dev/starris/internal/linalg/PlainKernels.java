package dev.starris.internal.linalg;

/** The kernels as loops simple enough for the JIT to vectorise. */
final class PlainKernels implements Kernels {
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
    for (int i = 0; i < rows; i++) {
      double[] target = c[i];
      int k = 0;
      for (; k + 1 < inner; k += 2) {
        double first = alpha * (transposed ? a[k][i] : a[i][k]);
        double second = alpha * (transposed ? a[k + 1][i] : a[i][k + 1]);
        addTwo(target, first, b[k], second, b[k + 1], width);
      }
      if (k < inner) {
        addOne(target, alpha * (transposed ? a[k][i] : a[i][k]), b[k], width);
      }
    }
  }

  @Override
  public void rotate(double[] x, double[] y, double cos, double sin, int width) {
    for (int j = 0; j < width; j++) {
      double first = x[j];
      double second = y[j];
      x[j] = cos * first - sin * second;
      y[j] = sin * first + cos * second;
    }
  }

  private static void addOne(double[] target, double a, double[] x, int width) {
    for (int j = 0; j < width; j++) {
      target[j] += a * x[j];
    }
  }

  private static void addTwo(
      double[] target, double a, double[] x, double b, double[] y, int width) {
    for (int j = 0; j < width; j++) {
      target[j] = target[j] + a * x[j] + b * y[j];
    }
  }
}
