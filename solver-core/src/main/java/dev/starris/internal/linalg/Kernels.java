package dev.starris.internal.linalg;

/**
 * The loops that all dense work reduces to. Every implementation rounds the same operations in the
 * same order, without fused multiply-adds, so results agree bit for bit on every machine.
 *
 * <p>A matrix's rows are padded to a multiple of {@link #PADDING}. A kernel may write anything
 * between a width and the next such multiple, and no result depends on what lies there.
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

  /**
   * c[i][j] += Σ_k a[i][k] (factor · b[k][j]), with conj a[k][i] instead if {@code adjoint}, for i
   * and k in the half-open ranges. The terms of a's real part come first, in the order of k.
   */
  void multiplyAdd(
      double factor,
      Matrix a,
      boolean adjoint,
      Matrix b,
      Matrix c,
      int fromRow,
      int toRow,
      int fromInner,
      int toInner,
      int width);

  /** Applies the update to the rows in the half-open range, and multiplies them, in one pass. */
  void updateAndMultiply(RankTwoUpdate update, Matrix a, int fromRow, int toRow, int width);

  /**
   * For i from last − 1 down to first: (row i, row i+1) ← (cos_i row i − sin_i row i+1, sin_i row i
   * + cos_i row i+1).
   */
  void rotateRows(double[][] rows, double[] cos, double[] sin, int first, int last, int width);

  /** x_i += factor · y_i for the first n entries, and no others. */
  void add(double[] x, double factor, double[] y, int n);

  /** Row k of c += row i of a times row j of b, entry by entry; a's imaginary part has a sign. */
  void addEntryProducts(Matrix a, int i, double sign, Matrix b, int j, Matrix c, int k);

  /** Σ x_i y_i: eight interleaved sums, added in order, and then the last n mod 8 terms. */
  double dot(double[] x, double[] y, int n);

  /** Σ x_ij y_ij: each column's sum, added in order. */
  double dot(double[][] x, double[][] y, int rows, int width);
}
