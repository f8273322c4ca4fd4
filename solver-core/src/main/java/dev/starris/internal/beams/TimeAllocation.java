package dev.starris.internal.beams;

import java.util.Arrays;

/** Each user's share of the time under time switching, and its part of the mean power. */
public final class TimeAllocation {
  private final double[] shares;
  private final double[] powers;

  public TimeAllocation(double[] shares, double[] powers) {
    this.shares = shares;
    this.powers = powers;
  }

  /** The same shares of time, with the powers scaled to this sum. */
  public TimeAllocation spending(double total) {
    double factor = total / Arrays.stream(powers).sum();
    return new TimeAllocation(shares, Arrays.stream(powers).map(p -> factor * p).toArray());
  }

  public double share(int user) {
    return shares[user];
  }

  public double power(int user) {
    return powers[user];
  }
}
