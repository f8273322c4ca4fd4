package dev.starris.internal.linalg;

/**
 * Reduces a Hermitian matrix to a real tridiagonal one, A = Q T Q^H, by Householder reflections
 * (Golub and Van Loan, Matrix Computations, section 8.3).
 */
final class HouseholderTridiagonal {
  private static final double NEGLIGIBLE_SQUARE = 1e-200;

  private final int n;
  private final Matrix work;

  /** The row h of the reflection I − h^H h that acts on the first i coordinates, for each i. */
  private final Matrix[] reflectors;

  /** The phase that each off-diagonal entry had before it was made real. */
  private final Matrix phases;

  /** Used in turn, as each pass reads the last one's product. */
  private final Matrix[] products;

  private final Matrix zero;
  private final RankTwoUpdate update;

  HouseholderTridiagonal(int n, boolean complex) {
    this.n = n;
    work = new Matrix(n, n, complex);
    zero = new Matrix(1, n, complex);
    reflectors = new Matrix[n + 1];
    for (int i = 0; i <= n; i++) {
      reflectors[i] = i < 2 || i == n ? zero : zero.like();
    }
    phases = Matrix.complex(1, n);
    products = new Matrix[] {zero.like(), zero.like()};
    update = new RankTwoUpdate(zero);
  }

  /** Reduces {@code factor · a}, whose entries should be at most about 1. */
  void reduce(Matrix a, double factor, Tridiagonal target) {
    work.set(a).scale(factor);
    update.subtract(zero, zero, zero, zero);
    for (int i = n - 1; i > 0; i--) {
      Matrix h = reflectors[i];
      Matrix q = products[i % 2];
      // Row i decides the next reflection, so it is brought up to date ahead of the others.
      update.multiply(zero, q);
      Kernels.BEST.updateAndMultiply(update, work, i, i + 1, i + 1);
      target.diagonal[i] = work.re[i][i];
      target.offDiagonal[i - 1] = chooseReflector(i);
      update.multiply(h, q);
      Kernels.BEST.updateAndMultiply(update, work, 0, i, i);
      // With q = h A − ½ (h A h^H) h, reflecting both sides subtracts h^H q + q^H h.
      q.add(-0.5 * leadingDot(q, h, 0, i), h);
      update.subtract(h, q, q, h);
    }
    target.diagonal[0] = work.re[0][0];
    target.offDiagonal[n - 1] = 0;
  }

  /** target = Q s^T, for a real s. */
  void transformBack(double[][] s, Matrix target) {
    double re = 1;
    double im = 0;
    for (int i = 0; i < n; i++) {
      if (i > 0) {
        double turned = re * phases.re[0][i] - im * phases.im[0][i];
        im = re * phases.im[0][i] + im * phases.re[0][i];
        re = turned;
      }
      double[] row = target.re[i];
      for (int j = 0; j < n; j++) {
        row[j] = s[j][i];
      }
      if (target.complex) {
        System.arraycopy(row, 0, target.im[i], 0, n);
        Vectors.scale(target.im[i], im, n);
      }
      Vectors.scale(row, re, n);
    }
    update.subtract(zero, zero, zero, zero);
    for (int i = 2; i <= n; i++) {
      update.multiply(reflectors[i], products[i % 2]);
      Kernels.BEST.updateAndMultiply(update, target, 0, Math.min(i, n - 1), n);
      update.subtract(reflectors[i], products[i % 2], zero, zero);
    }
  }

  /** Chooses the reflection that clears row i before its off-diagonal, and returns that entry. */
  private double chooseReflector(int i) {
    double square = leadingDot(work, work, i, i);
    double lastRe = work.re[i][i - 1];
    double lastIm = work.imaginary(i, i - 1);
    double lastSquare = lastRe * lastRe + lastIm * lastIm;
    double last = lastSquare > NEGLIGIBLE_SQUARE ? Math.sqrt(lastSquare) : 0;
    double phaseRe = last > 0 ? lastRe / last : 1;
    double phaseIm = last > 0 ? lastIm / last : 0;
    double norm = Math.sqrt(square);
    boolean needed = i > 1 && square > NEGLIGIBLE_SQUARE;
    phases.set(0, i, needed ? -phaseRe : phaseRe, needed ? -phaseIm : phaseIm);
    if (i > 1) {
      Matrix h = reflectors[i];
      double scale = needed ? 1 / Math.sqrt(square + norm * last) : 0;
      for (int j = 0; j < i - 1; j++) {
        h.set(0, j, scale * work.re[i][j], scale * work.imaginary(i, j));
      }
      h.set(0, i - 1, scale * phaseRe * (last + norm), scale * phaseIm * (last + norm));
    }
    return norm;
  }

  private static double leadingDot(Matrix a, Matrix b, int row, int count) {
    double sum = Vectors.dot(a.re[row], b.re[row], count);
    return a.complex ? sum + Vectors.dot(a.im[row], b.im[row], count) : sum;
  }
}
