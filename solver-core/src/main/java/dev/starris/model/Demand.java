package dev.starris.model;

import java.util.Arrays;

/**
 * What the users ask for: an SINR target and a noise power each, T users first. Immutable.
 *
 * <p>Under time switching a target γ stands for the rate log₂(1 + γ).
 */
public final class Demand {
  /** The lowest target: -60 dB. */
  public static final double MIN_SINR = 1e-6;

  /** The highest target: 60 dB. */
  public static final double MAX_SINR = 1e6;

  private final Traffic traffic;
  private final double[] sinr;
  private final double[] noiseWatts;

  private Demand(Traffic traffic, double[] sinr, double[] noiseWatts) {
    if (sinr.length == 0 || sinr.length != noiseWatts.length) {
      throw new IllegalArgumentException(
          "give one SINR target and one noise power for each user, not "
              + sinr.length
              + " and "
              + noiseWatts.length);
    }
    this.traffic = traffic;
    this.sinr = sinr.clone();
    this.noiseWatts = noiseWatts.clone();
    for (int k = 0; k < sinr.length; k++) {
      if (!(sinr[k] >= MIN_SINR && sinr[k] <= MAX_SINR)) {
        throw new IllegalArgumentException(
            "an SINR target must be a ratio from 1e-6 to 1e6 (-60 to 60 dB), not " + sinr[k]);
      }
      if (!(noiseWatts[k] > 0 && Double.isFinite(noiseWatts[k]))) {
        throw new IllegalArgumentException(
            "a noise power must be a positive number of watts, not " + noiseWatts[k]);
      }
    }
  }

  /** The same target (a ratio, not dB) and noise power for each of so many users. */
  public static Demand uniform(Traffic traffic, int users, double sinr, double noiseWatts) {
    double[] targets = new double[Math.max(users, 0)];
    double[] noise = new double[targets.length];
    Arrays.fill(targets, sinr);
    Arrays.fill(noise, noiseWatts);
    return new Demand(traffic, targets, noise);
  }

  /** A target (a ratio, not dB) and a noise power for each user, T users first. */
  public static Demand perUser(Traffic traffic, double[] sinr, double[] noiseWatts) {
    return new Demand(traffic, sinr, noiseWatts);
  }

  public Traffic traffic() {
    return traffic;
  }

  public int users() {
    return sinr.length;
  }

  /** The user's target as a ratio. */
  public double sinr(int user) {
    return sinr[user];
  }

  public double noiseWatts(int user) {
    return noiseWatts[user];
  }
}
