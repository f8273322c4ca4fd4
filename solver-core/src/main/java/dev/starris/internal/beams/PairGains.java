package dev.starris.internal.beams;

import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Rows;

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
    a = Rows.energy(h, 0);
    b = Rows.energy(h, 1);
    crossRe = Rows.innerRe(h, 0, h, 1);
    crossIm = Rows.innerIm(h, 0, h, 1);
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
    for (int n = 0; n < h.columns; n++) {
      slope.set(0, n, 2 * byA * h.re[0][n], 2 * byA * h.im[0][n]);
      slope.set(1, n, 2 * byB * h.re[1][n], 2 * byB * h.im[1][n]);
    }
    Rows.add(slope, 0, 2 * byQ * crossRe, 2 * byQ * crossIm, h, 1);
    Rows.add(slope, 1, 2 * byQ * crossRe, -2 * byQ * crossIm, h, 0);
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
