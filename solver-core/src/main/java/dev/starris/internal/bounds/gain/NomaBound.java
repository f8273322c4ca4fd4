package dev.starris.internal.bounds.gain;

import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Cascade;
import dev.starris.model.Scheme;

/**
 * A bound on the power under NOMA. In each decoding order the power is at least Σ c_k / a_k, for
 * needs c_k that follow from the targets, and {@link WeightedGainBound} bounds such a sum. The
 * bound is the least over the orders.
 *
 * <p>With one antenna that sum is the power itself, with c_k = γ_k Π (1 + γ_j) over the users
 * decoded before k. With more, each user needs its own γ_k / a_k, and the strong user alone needs
 * (γ_s + γ_w (1 + γ_s)) / a_s. Any mixture of the two holds too.
 */
public final class NomaBound {
  /** More users have too many orders, and get no bound from here. */
  private static final int MAX_ORDERED_USERS = 4;

  /** The strong user's share in the mixture, which is near the best for targets of a few dB. */
  private static final double MIXTURE = 0.7;

  private final Cascade cascade;
  private final WeightedGainBound weightedGains;

  public NomaBound(Cascade channels, Scheme scheme) {
    cascade = channels.withOwnTargets();
    weightedGains = new WeightedGainBound(cascade, scheme);
  }

  public double around(double[] targets, Candidate hint) {
    if (targets.length > MAX_ORDERED_USERS) {
      return 0;
    }
    if (cascade.shape.antennas() == 1) {
      return overOrders(targets, new double[targets.length], 0, 1, hint);
    }
    return Math.min(mixture(targets, 0, hint), mixture(targets, 1, hint));
  }

  /** The least over the orders that go on from the users already decoded, a bit for each. */
  private double overOrders(
      double[] targets, double[] needs, int decoded, double growth, Candidate hint) {
    if (Integer.bitCount(decoded) == targets.length) {
      return forNeeds(needs, hint);
    }
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < targets.length; k++) {
      if (((decoded >> k) & 1) == 0) {
        needs[k] = growth * targets[k];
        least =
            Math.min(
                least,
                overOrders(targets, needs, decoded | (1 << k), growth * (1 + targets[k]), hint));
      }
    }
    return least;
  }

  private double mixture(double[] targets, int strong, Candidate hint) {
    double[] needs = new double[2];
    needs[strong] = targets[strong] + MIXTURE * targets[1 - strong] * (1 + targets[strong]);
    needs[1 - strong] = (1 - MIXTURE) * targets[1 - strong];
    return forNeeds(needs, hint);
  }

  private double forNeeds(double[] needs, Candidate hint) {
    System.arraycopy(needs, 0, cascade.targets, 0, needs.length);
    return weightedGains.around(hint);
  }
}
