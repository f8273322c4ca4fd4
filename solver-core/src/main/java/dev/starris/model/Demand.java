package dev.starris.model;

import java.util.Arrays;

/**
 * What is asked of a channel and a surface: {@link Signals} and an {@link Aim}. Arrays have an
 * entry for each user, T users first. Immutable.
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

  private final Signals signals;
  private final Aim aim;
  final Formulas formulas;

  private Demand(Signals signals, Aim aim) {
    signals.requireMeaningful();
    aim.requireMeaningful(signals);
    this.signals = signals;
    this.aim = aim;
    formulas = Formulas.of(signals, aim, Integer.MAX_VALUE);
  }

  /**
   * Any problem.
   *
   * @throws IllegalArgumentException if a formula is wrong, or the parts do not combine
   */
  public static Demand of(Signals signals, Aim aim) {
    return new Demand(signals, aim);
  }

  /** The least power for the same target (a ratio, not dB) and noise at each of so many users. */
  public static Demand uniform(Traffic traffic, int users, double sinr, double noiseWatts) {
    return perUser(traffic, filled(users, sinr), filled(users, noiseWatts));
  }

  /** The least power for a target (a ratio, not dB) and a noise power at each user. */
  public static Demand perUser(Traffic traffic, double[] sinr, double[] noiseWatts) {
    return of(Signals.of(traffic, noiseWatts), Aim.of(Objective.POWER).withTargets(sinr));
  }

  /** The greatest weighted sum of the users' rates within a budget. */
  public static Demand sumRate(
      Traffic traffic, double budgetWatts, double[] weights, double[] noiseWatts) {
    Require.that(weights.length > 0, "give one weight and one noise power for each user");
    return of(
        Signals.of(traffic, noiseWatts),
        Aim.of(Objective.SUM_RATE).withBudget(budgetWatts).withWeights(weights));
  }

  /** The greatest rate that every user reaches within a budget. */
  public static Demand minRate(Traffic traffic, double budgetWatts, double[] noiseWatts) {
    return of(Signals.of(traffic, noiseWatts), Aim.of(Objective.MIN_RATE).withBudget(budgetWatts));
  }

  /** This demand under another access than SDMA, which needs unicast. */
  public Demand withAccess(Access chosen) {
    return of(signals.withAccess(chosen), aim);
  }

  /** Refuses a demand that has no meaning for a base station with so many antennas. */
  public void requireAntennas(int antennas) {
    if (aim.objective() == Objective.FORMULA || !aim.constraints().isEmpty()) {
      Formulas.of(signals, aim, antennas);
    }
    if (signals.beams() == Beams.ZERO_FORCING && users() > antennas) {
      throw new IllegalArgumentException(
          "zero-forcing needs an antenna for each user, not %s for %s: add antennas or use other beams"
              .formatted(antennas, users()));
    }
  }

  public Signals signals() {
    return signals;
  }

  public Aim aim() {
    return aim;
  }

  public Objective objective() {
    return aim.objective();
  }

  public Traffic traffic() {
    return signals.traffic();
  }

  public Access access() {
    return signals.access();
  }

  /** The receivers with the role user. */
  public int users() {
    return signals.users();
  }

  /** The user's target or floor as a ratio; 0 if it has none. */
  public double sinr(int user) {
    return aim.target(signals.receiverOf(user));
  }

  /** The user's weight in the sum rate; 1 unless weights were given. */
  public double weight(int user) {
    return aim.weight(signals.receiverOf(user));
  }

  public double noiseWatts(int user) {
    return signals.noiseWatts(signals.receiverOf(user));
  }

  /** The most power that the base station may use; +∞ if it has no budget. */
  public double budgetWatts() {
    return aim.budgetWatts();
  }

  private static double[] filled(int users, double value) {
    double[] values = new double[Math.max(users, 0)];
    Arrays.fill(values, value);
    return values;
  }
}
