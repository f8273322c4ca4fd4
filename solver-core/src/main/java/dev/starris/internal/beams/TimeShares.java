package dev.starris.internal.beams;

import dev.starris.internal.linalg.Vectors;
import java.util.Arrays;

/**
 * The time and power allocation of time switching. User k needs R_k = ln(1 + γ_k) nats, so in a
 * share τ_k it is served at x_k = R_k / τ_k and costs τ_k (e^x − 1) / gain. At the optimum every
 * user has the same marginal cost of time, (x e^x − e^x + 1) / gain; Newton's method finds it in
 * logarithms.
 */
public final class TimeShares {
  private static final int MAX_ITERATIONS = 200;
  private static final double TOLERANCE = 1e-9;

  private final double[] gains;
  private final double[] nats;
  private final double[] rates;
  private final double[] logCosts;
  private final double[] elasticities;

  public TimeShares(double[] targets, double[] gains) {
    this.gains = gains.clone();
    nats = new double[gains.length];
    rates = new double[gains.length];
    logCosts = new double[gains.length];
    elasticities = new double[gains.length];
    Arrays.setAll(nats, k -> StrictMath.log1p(targets[k]));
    Arrays.fill(rates, 1);
    fillTheTime();
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      if (!(equalizeCosts() > TOLERANCE)) {
        break;
      }
    }
  }

  public TimeAllocation allocation() {
    double[] shares = new double[gains.length];
    double[] powers = new double[gains.length];
    Arrays.setAll(shares, this::share);
    Arrays.setAll(powers, this::power);
    return new TimeAllocation(shares, powers);
  }

  public double share(int user) {
    return nats[user] / rates[user];
  }

  /** The user's part of the mean power. */
  public double power(int user) {
    return share(user) * StrictMath.expm1(rates[user]) / gains[user];
  }

  public double power() {
    double power = 0;
    for (int k = 0; k < gains.length; k++) {
      power += power(k);
    }
    return power;
  }

  /** No allocation needs less: the least of the tangent planes' sum, whether converged or not. */
  public double lowerBound() {
    double sum = 0;
    double dearest = 0;
    for (int k = 0; k < gains.length; k++) {
      double growth = StrictMath.exp(rates[k]) / gains[k];
      sum += nats[k] * growth;
      dearest = Math.max(dearest, growth * excess(rates[k]));
    }
    return sum - dearest;
  }

  /** One Newton step; returns the largest change of a rate's logarithm. */
  private double equalizeCosts() {
    double weighted = 0;
    double weights = 0;
    for (int k = 0; k < gains.length; k++) {
      double excess = excess(rates[k]);
      logCosts[k] = rates[k] + StrictMath.log(excess / gains[k]);
      elasticities[k] = rates[k] * rates[k] / excess;
      weighted += share(k) * logCosts[k] / elasticities[k];
      weights += share(k) / elasticities[k];
    }
    double largest = 0;
    for (int k = 0; k < gains.length; k++) {
      double step = (weighted / weights - logCosts[k]) / elasticities[k];
      largest = Math.max(largest, Math.abs(step));
      // Agrees with e^step to first order, and cannot overshoot where the cost grows like e^x.
      rates[k] *= step > 0 ? 1 + step : 1 / (1 - step);
    }
    fillTheTime();
    return largest;
  }

  private void fillTheTime() {
    double total = 0;
    for (int k = 0; k < gains.length; k++) {
      total += share(k);
    }
    Vectors.scale(rates, total, rates.length);
  }

  /** x − 1 + e^−x, without cancellation. */
  private static double excess(double x) {
    return x < 1e-3
        ? x * x / 2 * (1 - x / 3 * (1 - x / 4 * (1 - x / 5)))
        : x + StrictMath.expm1(-x);
  }
}
