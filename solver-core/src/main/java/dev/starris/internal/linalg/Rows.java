package dev.starris.internal.linalg;

/**
 * Inner products and sums of single rows of complex matrices, for code that keeps one vector in
 * each row. In the formulas, a_i is row i of a.
 */
public final class Rows {
  private Rows() {}

  /** Re(a_i b_j^H). */
  public static double innerRe(Matrix a, int i, Matrix b, int j) {
    double sum = 0;
    for (int n = 0; n < a.columns; n++) {
      sum += a.re[i][n] * b.re[j][n] + a.im[i][n] * b.im[j][n];
    }
    return sum;
  }

  /** Im(a_i b_j^H). */
  public static double innerIm(Matrix a, int i, Matrix b, int j) {
    double sum = 0;
    for (int n = 0; n < a.columns; n++) {
      sum += a.im[i][n] * b.re[j][n] - a.re[i][n] * b.im[j][n];
    }
    return sum;
  }

  /** ‖a_i‖². */
  public static double energy(Matrix a, int i) {
    return innerRe(a, i, a, i);
  }

  /** Scales a row to length 1, unless it is zero. */
  public static void normalize(Matrix a, int i) {
    double energy = energy(a, i);
    a.scaleRow(i, energy > 0 ? 1 / Math.sqrt(energy) : 1);
  }

  /** target_j = factor · source_i. */
  public static void copy(Matrix source, int i, double factor, Matrix target, int j) {
    for (int n = 0; n < target.columns; n++) {
      target.re[j][n] = factor * source.re[i][n];
      target.im[j][n] = factor * source.im[i][n];
    }
  }

  /** target_k += a_i ∘ b_j, the product entry by entry. */
  public static void addProduct(Matrix target, int k, Matrix a, int i, Matrix b, int j) {
    Kernels.BEST.addEntryProducts(a, i, 1, b, j, target, k);
  }

  /** target_k += conj(a_i) ∘ b_j. */
  public static void addConjugateProduct(Matrix target, int k, Matrix a, int i, Matrix b, int j) {
    Kernels.BEST.addEntryProducts(a, i, -1, b, j, target, k);
  }

  /** target_i += (re + j·im) source_j. */
  public static void add(Matrix target, int i, double re, double im, Matrix source, int j) {
    for (int n = 0; n < target.columns; n++) {
      target.re[i][n] += re * source.re[j][n] - im * source.im[j][n];
      target.im[i][n] += re * source.im[j][n] + im * source.re[j][n];
    }
  }
}
