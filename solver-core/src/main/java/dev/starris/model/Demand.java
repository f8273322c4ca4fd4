package dev.starris.model;

import java.util.Arrays;

/**
 * What the users ask for: an SINR target each, or the best rates within a power budget. Arrays have
 * an entry for each user, T users first. Immutable.
 *
 * <p>Under time switching a target γ stands for the rate log₂(1 + γ).
 */
public final class Demand {
  /** The lowest target: -60 dB. */
  public static final double MIN_SINR = 1e-6;

  /** The highest target: 60 dB. */
  public static final double MAX_SINR = 1e6;

  /** The lowest budget: -120 dBm. */
  public static final double MIN_BUDGET_WATTS = 1e-15;

  /** The highest budget: 120 dBm. */
  public static final double MAX_BUDGET_WATTS = 1e9;

  /** The highest weight in the sum rate. The lowest is 0. */
  public static final double MAX_WEIGHT = 1e6;

  private final Objective objective;
  private final Traffic traffic;
  private final Access access;
  private final double[] sinr;
  private final double[] weights;
  private final double[] noiseWatts;
  private final double budgetWatts;

  private Demand(
      Objective objective,
      Traffic traffic,
      Access access,
      double[] sinr,
      double[] weights,
      double[] noiseWatts,
      double budgetWatts) {
    for (double noise : noiseWatts) {
      require(
          noise > 0 && Double.isFinite(noise),
          "a noise power must be a positive number of watts",
          noise);
    }
    this.objective = objective;
    this.traffic = traffic;
    this.access = access;
    this.sinr = sinr.clone();
    this.weights = weights.clone();
    this.noiseWatts = noiseWatts.clone();
    this.budgetWatts = budgetWatts;
  }

  /** The least power for the same target (a ratio, not dB) and noise at each of so many users. */
  public static Demand uniform(Traffic traffic, int users, double sinr, double noiseWatts) {
    return perUser(traffic, filled(users, sinr), filled(users, noiseWatts));
  }

  /** The least power for a target (a ratio, not dB) and a noise power at each user. */
  public static Demand perUser(Traffic traffic, double[] sinr, double[] noiseWatts) {
    requireOneEach("SINR target", sinr, noiseWatts);
    for (double target : sinr) {
      require(
          target >= MIN_SINR && target <= MAX_SINR,
          "an SINR target must be a ratio from 1e-6 to 1e6 (-60 to 60 dB)",
          target);
    }
    return new Demand(
        Objective.POWER,
        traffic,
        Access.SDMA,
        sinr,
        filled(sinr.length, 1),
        noiseWatts,
        Double.POSITIVE_INFINITY);
  }

  /** The greatest weighted sum of the users' rates within a budget. */
  public static Demand sumRate(
      Traffic traffic, double budgetWatts, double[] weights, double[] noiseWatts) {
    return budgeted(Objective.SUM_RATE, traffic, budgetWatts, weights, noiseWatts);
  }

  /** The greatest rate that every user reaches within a budget. */
  public static Demand minRate(Traffic traffic, double budgetWatts, double[] noiseWatts) {
    return budgeted(
        Objective.MIN_RATE, traffic, budgetWatts, filled(noiseWatts.length, 1), noiseWatts);
  }

  /** This demand under SDMA, the default, or under NOMA, which needs unicast. */
  public Demand withAccess(Access chosen) {
    if (chosen == Access.NOMA && traffic == Traffic.MULTICAST) {
      throw new IllegalArgumentException(
          "NOMA separates several streams, but multicast has only one: use unicast or SDMA");
    }
    return new Demand(objective, traffic, chosen, sinr, weights, noiseWatts, budgetWatts);
  }

  public Objective objective() {
    return objective;
  }

  public Traffic traffic() {
    return traffic;
  }

  public Access access() {
    return access;
  }

  public int users() {
    return noiseWatts.length;
  }

  /** The user's target as a ratio; 0 under a rate objective. */
  public double sinr(int user) {
    return sinr[user];
  }

  /** The user's weight in the sum rate; 1 under any other objective. */
  public double weight(int user) {
    return weights[user];
  }

  public double noiseWatts(int user) {
    return noiseWatts[user];
  }

  /** The most power that a design may use; +∞ where the power is the objective. */
  public double budgetWatts() {
    return budgetWatts;
  }

  private static Demand budgeted(
      Objective objective, Traffic traffic, double budget, double[] weights, double[] noiseWatts) {
    requireOneEach("weight", weights, noiseWatts);
    require(
        budget >= MIN_BUDGET_WATTS && budget <= MAX_BUDGET_WATTS,
        "a power budget must be from 1e-15 to 1e9 W (-120 to 120 dBm)",
        budget);
    for (double weight : weights) {
      require(weight >= 0 && weight <= MAX_WEIGHT, "a weight must be from 0 to 1e6", weight);
    }
    if (Arrays.stream(weights).sum() == 0) {
      throw new IllegalArgumentException("every weight is 0: give at least one user a weight");
    }
    return new Demand(
        objective, traffic, Access.SDMA, new double[weights.length], weights, noiseWatts, budget);
  }

  private static void requireOneEach(String name, double[] values, double[] noiseWatts) {
    if (values.length == 0 || values.length != noiseWatts.length) {
      throw new IllegalArgumentException(
          "give one "
              + name
              + " and one noise power for each user, not "
              + values.length
              + " and "
              + noiseWatts.length);
    }
  }

  private static void require(boolean holds, String rule, double value) {
    if (!holds) {
      throw new IllegalArgumentException(rule + ", not " + value);
    }
  }

  private static double[] filled(int users, double value) {
    double[] values = new double[Math.max(users, 0)];
    Arrays.fill(values, value);
    return values;
  }
}
