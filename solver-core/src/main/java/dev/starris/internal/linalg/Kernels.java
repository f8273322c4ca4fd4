package dev.starris.internal.linalg;

/**
 * The two loops that all dense work reduces to. Every implementation rounds the same operations in
 * the same order, without fused multiply-adds, so results agree bit for bit on every machine.
 *
 * <p>Rows are padded with zeros to a multiple of {@link #PADDING}, and a width is rounded up to it.
 */
interface Kernels {
  int PADDING = 8;

  /**
   * The vector kernels if the JVM was started with {@code jdk.incubator.vector}, else the plain.
   */
  Kernels BEST = KernelChoice.best();

  static int padded(int width) {
    return (width + PADDING - 1) / PADDING * PADDING;
  }

  /** c[i][j] += Σ_k (alpha a[i][k]) b[k][j], with a[k][i] instead if {@code transposed}. */
  void multiplyAdd(
      double alpha,
      double[][] a,
      boolean transposed,
      double[][] b,
      double[][] c,
      int rows,
      int inner,
      int width);

  /** (x, y) ← (cos x − sin y, sin x + cos y). */
  void rotate(double[] x, double[] y, double cos, double sin, int width);
}
