package dev.starris.internal.beams;

import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Rows;

/** With two users the power is a closed form in a = ‖h_0‖², b = ‖h_1‖² and q = |h_0 h_1^H|². */
abstract class TwoUsers implements Beamforming {
  final double[] targets;

  /** The partial derivatives at the last point. */
  double byA;

  double byB;
  double byQ;
  private final Beamforming general;

  TwoUsers(double[] targets, Beamforming general) {
    this.targets = targets;
    this.general = general;
  }

  /** The power, leaving its partial derivatives in the fields. */
  abstract double power(double a, double b, double q, double smoothing);

  @Override
  public final double power(Matrix h, Precision precision, Matrix slope) {
    double crossRe = Rows.innerRe(h, 0, h, 1);
    double crossIm = Rows.innerIm(h, 0, h, 1);
    double a = Rows.energy(h, 0);
    double b = Rows.energy(h, 1);
    if (!(a > 0 && b > 0)) {
      return Double.POSITIVE_INFINITY;
    }
    double power = power(a, b, crossRe * crossRe + crossIm * crossIm, precision.smoothing());
    for (int n = 0; n < h.columns; n++) {
      slope.set(0, n, 2 * byA * h.re[0][n], 2 * byA * h.im[0][n]);
      slope.set(1, n, 2 * byB * h.re[1][n], 2 * byB * h.im[1][n]);
    }
    Rows.add(slope, 0, 2 * byQ * crossRe, 2 * byQ * crossIm, h, 1);
    Rows.add(slope, 1, 2 * byQ * crossRe, -2 * byQ * crossIm, h, 0);
    return power;
  }

  @Override
  public final double solve(Matrix h, Matrix beams) {
    general.restart();
    return general.solve(h, beams);
  }
}
