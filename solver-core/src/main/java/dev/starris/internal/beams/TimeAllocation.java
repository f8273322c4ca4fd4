package dev.starris.internal.beams;

/** Each user's share of the time under time switching, and its part of the mean power. */
public final class TimeAllocation {
  private final double[] shares;
  private final double[] powers;

  public TimeAllocation(double[] shares, double[] powers) {
    this.shares = shares;
    this.powers = powers;
  }

  public double share(int user) {
    return shares[user];
  }

  public double power(int user) {
    return powers[user];
  }
}
