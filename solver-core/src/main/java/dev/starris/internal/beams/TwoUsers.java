package dev.starris.internal.beams;

import dev.starris.internal.linalg.Matrix;

/** With two users the power is a closed form in a = ‖h_0‖², b = ‖h_1‖² and q = |h_0 h_1^H|². */
abstract class TwoUsers implements Beamforming {
  final double[] targets;

  /** The partial derivatives at the last point. */
  double byA;

  double byB;
  double byQ;
  final PairGains gains = new PairGains();

  TwoUsers(double[] targets) {
    this.targets = targets;
  }

  /** The power, leaving its partial derivatives in the fields. */
  abstract double power(double a, double b, double q, double smoothing);

  @Override
  public final double power(Matrix h, Precision precision, Matrix slope) {
    gains.load(h);
    if (!(gains.gain(0) > 0 && gains.gain(1) > 0)) {
      return Double.POSITIVE_INFINITY;
    }
    double power = power(gains.gain(0), gains.gain(1), gains.q(), precision.smoothing());
    gains.writeSlope(h, byA, byB, byQ, slope);
    return power;
  }
}
