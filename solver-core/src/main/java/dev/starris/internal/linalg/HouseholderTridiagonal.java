package dev.starris.internal.linalg;

import java.util.Arrays;

/**
 * Reduces a Hermitian matrix to a real tridiagonal one, A = Q T Q^H, by Householder reflections
 * (Golub and Van Loan, Matrix Computations, section 8.3).
 */
final class HouseholderTridiagonal {
  private static final double NEGLIGIBLE_SQUARE = 1e-200;

  final double[] diagonal;

  /** Entry i joins rows i and i + 1. */
  final double[] offDiagonal;

  private final int n;
  private final boolean complex;
  private final Matrix work;

  /** Row i holds the u of the reflection I − u u^H that acts on the first i coordinates. */
  private final Matrix reflectors;

  /** The phase that each off-diagonal entry had before it was made real. */
  private final Matrix phases;

  /** Rows: Re and Im of a row vector, then the same two negated. */
  private final double[][] product;

  private final double[][] negatedU;
  private final double[][] left = new double[4][];
  private final double[][] right = new double[4][];

  HouseholderTridiagonal(int n, boolean complex) {
    this.n = n;
    this.complex = complex;
    diagonal = new double[n];
    offDiagonal = new double[n];
    work = new Matrix(n, n, complex);
    reflectors = new Matrix(n, n, complex);
    phases = Matrix.complex(1, n);
    product = Matrix.paddedRows(3, n);
    negatedU = Matrix.paddedRows(1, n);
  }

  /** Reduces {@code factor · a}, whose entries should be at most about 1. */
  void reduce(Matrix a, double factor) {
    work.set(a).scale(factor);
    for (int i = n - 1; i > 0; i--) {
      diagonal[i] = work.re[i][i];
      if (chooseReflector(i)) {
        reflectBothSides(i);
      }
    }
    diagonal[0] = work.re[0][0];
    offDiagonal[n - 1] = 0;
  }

  /** Q, in space that the next {@link #reduce} overwrites. */
  Matrix basis() {
    work.zero().re[0][0] = 1;
    for (int i = 1; i < n; i++) {
      double re = work.re[i - 1][i - 1];
      double im = work.imaginary(i - 1, i - 1);
      work.set(
          i,
          i,
          re * phases.re[0][i] + im * phases.im[0][i],
          im * phases.re[0][i] - re * phases.im[0][i]);
    }
    for (int i = 2; i < n; i++) {
      multiplyAdjointU(i);
      left[0] = reflectors.re[i];
      right[0] = product[0];
      if (complex) {
        left[1] = reflectors.im[i];
        right[1] = negate(product[1], product[2]);
      }
      Kernels.BEST.multiplyAdd(-1, left, true, right, work.re, i, complex ? 2 : 1, i);
      if (complex) {
        right[0] = product[1];
        right[1] = product[0];
        Kernels.BEST.multiplyAdd(-1, left, true, right, work.im, i, 2, i);
      }
    }
    return work;
  }

  /**
   * Chooses the reflection that clears column i above its off-diagonal; false if none is needed.
   */
  private boolean chooseReflector(int i) {
    double square =
        Vectors.dot(work.re[i], work.re[i], i)
            + (complex ? Vectors.dot(work.im[i], work.im[i], i) : 0);
    double lastRe = work.re[i][i - 1];
    double lastIm = -work.imaginary(i, i - 1);
    double lastSquare = lastRe * lastRe + lastIm * lastIm;
    double last = lastSquare > NEGLIGIBLE_SQUARE ? Math.sqrt(lastSquare) : 0;
    double phaseRe = last > 0 ? lastRe / last : 1;
    double phaseIm = last > 0 ? lastIm / last : 0;
    double norm = Math.sqrt(square);
    boolean needed = i > 1 && square > NEGLIGIBLE_SQUARE;
    double scale = needed ? 1 / Math.sqrt(square + norm * last) : 0;
    for (int j = 0; j < i - 1; j++) {
      reflectors.set(i, j, scale * work.re[i][j], -scale * work.imaginary(i, j));
    }
    reflectors.set(i, i - 1, scale * phaseRe * (last + norm), scale * phaseIm * (last + norm));
    offDiagonal[i - 1] = norm;
    phases.set(0, i, needed ? -phaseRe : phaseRe, needed ? -phaseIm : phaseIm);
    return needed;
  }

  /** A −= u q^H + q u^H on the leading i×i block, with q^H = u^H A − ½ (u^H A u) u^H. */
  private void reflectBothSides(int i) {
    multiplyAdjointU(i);
    double[] uRe = reflectors.re[i];
    double[] qRe = product[0];
    double[] qImNegated = product[1];
    double half =
        0.5
            * (Vectors.dot(qRe, uRe, i)
                - (complex ? Vectors.dot(qImNegated, reflectors.im[i], i) : 0));
    Vectors.add(qRe, -half, uRe, i);
    left[0] = uRe;
    left[1] = qRe;
    right[0] = qRe;
    right[1] = uRe;
    if (!complex) {
      Kernels.BEST.multiplyAdd(-1, left, true, right, work.re, i, 2, i);
      return;
    }
    double[] uIm = reflectors.im[i];
    Vectors.add(qImNegated, half, uIm, i);
    double[] qIm = negate(qImNegated, product[2]);
    left[2] = uIm;
    left[3] = qIm;
    right[2] = qIm;
    right[3] = uIm;
    Kernels.BEST.multiplyAdd(-1, left, true, right, work.re, i, 4, i);
    right[0] = qImNegated;
    right[1] = negate(uIm, negatedU[0]);
    right[2] = qRe;
    right[3] = uRe;
    Kernels.BEST.multiplyAdd(-1, left, true, right, work.im, i, 4, i);
  }

  /** product = u^H · (the leading i×i block), and 0 beyond it. */
  private void multiplyAdjointU(int i) {
    Arrays.fill(product[0], 0);
    left[0] = reflectors.re[i];
    if (complex) {
      Arrays.fill(product[1], 0);
      left[1] = negate(reflectors.im[i], negatedU[0]);
      Kernels.BEST.multiplyAdd(1, left, false, work.re, product, 2, i, i);
      left[0] = reflectors.im[i];
      left[1] = reflectors.re[i];
      Kernels.BEST.multiplyAdd(1, left, false, work.im, product, 2, i, i);
      Arrays.fill(product[1], i, Kernels.padded(i), 0);
    } else {
      Kernels.BEST.multiplyAdd(1, left, false, work.re, product, 1, i, i);
    }
    Arrays.fill(product[0], i, Kernels.padded(i), 0);
  }

  private static double[] negate(double[] source, double[] target) {
    for (int j = 0; j < source.length; j++) {
      target[j] = -source[j];
    }
    return target;
  }
}
