package dev.starris.internal.objective;

import dev.starris.internal.cascade.Candidate;

/** What is proven about all surfaces of a scheme, in the cascade's units. */
public interface Limits {
  /** Covers the rounding errors between a checked dual point and the reported number. */
  double SAFETY = 1 - 1e-9;

  /** A bound this close to a design (0.004 dB) is not improved. */
  double CLOSE_ENOUGH = 1e-3;

  /**
   * No design meets these targets with less power. The hint is a design that meets them, or nearly
   * so.
   */
  double leastPower(double[] targets, Candidate hint);

  /** A weighted sum rate, in nats, that no design exceeds; +∞ if no special bound is known. */
  double greatestSumRate(double[] weights, double budget, Candidate hint);

  /** For each user, a gain ‖h_k‖² that no surface exceeds. */
  double[] greatestGains();

  /** An upper bound in nats as one in bit/s/Hz, with room for rounding errors. */
  static double provenBits(double nats) {
    return nats / StrictMath.log(2) / SAFETY;
  }
}
