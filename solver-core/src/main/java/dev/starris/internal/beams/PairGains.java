package dev.starris.internal.beams;

import dev.starris.internal.linalg.Matrix;

/**
 * All that matters about two users' channels: a = ‖h_0‖², b = ‖h_1‖² and q = |h_0 h_1^H|². It also
 * turns derivatives in these into a slope in h.
 */
public final class PairGains {
  private double a;
  private double b;
  private double crossRe;
  private double crossIm;

  public PairGains load(Matrix h) {
    a = 0;
    b = 0;
    crossRe = 0;
    crossIm = 0;
    for (int n = 0; n < h.columns; n++) {
      double xRe = h.re[0][n];
      double xIm = h.im[0][n];
      double yRe = h.re[1][n];
      double yIm = h.im[1][n];
      a += xRe * xRe + xIm * xIm;
      b += yRe * yRe + yIm * yIm;
      crossRe += xRe * yRe + xIm * yIm;
      crossIm += xIm * yRe - xRe * yIm;
    }
    return this;
  }

  /** a for user 0, and b for user 1. */
  public double gain(int user) {
    return user == 0 ? a : b;
  }

  public double q() {
    return crossRe * crossRe + crossIm * crossIm;
  }

  /** The cosine of the angle between the channels; 0 if one of them is zero. */
  public double cosine() {
    return a > 0 && b > 0 ? Math.min(1, Math.sqrt(q() / a / b)) : 0;
  }

  public void writeSlope(Matrix h, double byA, double byB, double byQ, Matrix slope) {
    double re = 2 * byQ * crossRe;
    double im = 2 * byQ * crossIm;
    for (int n = 0; n < h.columns; n++) {
      double xRe = h.re[0][n];
      double xIm = h.im[0][n];
      double yRe = h.re[1][n];
      double yIm = h.im[1][n];
      slope.set(0, n, 2 * byA * xRe + (re * yRe - im * yIm), 2 * byA * xIm + (re * yIm + im * yRe));
      slope.set(1, n, 2 * byB * yRe + (re * xRe + im * xIm), 2 * byB * yIm + (re * xIm - im * xRe));
    }
  }

  /** The same from derivatives in the logarithms of the gains and of the cosine. */
  public void writeLogSlope(
      Matrix h, double byLogA, double byLogB, double byLogCosine, Matrix slope) {
    writeSlope(
        h,
        a > 0 ? (byLogA - byLogCosine / 2) / a : 0,
        b > 0 ? (byLogB - byLogCosine / 2) / b : 0,
        q() > 0 ? byLogCosine / 2 / q() : 0,
        slope);
  }
}
