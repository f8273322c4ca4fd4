package dev.starris.internal.beams;

/** Unicast to two users, by {@link TwoUserUplink}. */
final class TwoUserUnicast extends TwoUsers {
  /** Channels whose squared sine is below this are parallel but for rounding. */
  private static final double PARALLEL = 1e-14;

  private final TwoUserUplink uplink = new TwoUserUplink();

  TwoUserUnicast(double[] targets, Beamforming general) {
    super(targets, general);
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
