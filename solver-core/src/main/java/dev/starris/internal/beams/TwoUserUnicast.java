package dev.starris.internal.beams;

import dev.starris.internal.linalg.Matrix;

/** Unicast to two users, by {@link TwoUserUplink}. */
final class TwoUserUnicast extends TwoUsers {
  /** Channels whose squared sine is below this are parallel but for rounding. */
  private static final double PARALLEL = 1e-14;

  private final TwoUserUplink uplink = new TwoUserUplink();
  private final UplinkDuality general;

  TwoUserUnicast(double[] targets, UplinkDuality general) {
    super(targets);
    this.general = general;
  }

  /** The closed form knows the uplink powers, so the general method needs only one step. */
  @Override
  public double solve(Matrix h, Matrix beams) {
    general.restart();
    double a = gains.load(h).gain(0);
    double b = gains.gain(1);
    if (a > 0 && b > 0 && power(a, b, gains.q(), 0) < Double.POSITIVE_INFINITY) {
      general.startFrom(0, -a * uplink.byA());
      general.startFrom(1, -b * uplink.byB());
    }
    return general.solve(h, beams);
  }

  @Override
  double power(double a, double b, double q, double smoothing) {
    double cosine = q / (a * b);
    double power = uplink.power(targets, a, b, 1 - cosine > PARALLEL ? 1 - cosine : 0);
    byA = uplink.byA() + uplink.bySine() * cosine / a;
    byB = uplink.byB() + uplink.bySine() * cosine / b;
    byQ = -uplink.bySine() / (a * b);
    return power;
  }
}
