package dev.starris.internal.objective;

import dev.starris.internal.beams.TimeAllocation;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The greatest weighted sum rate of users who do not interfere, in nats. At a price μ for power,
 * user k would send ω_k / μ − 1 / g_k and make some profit. Any price gives a bound: μP plus the
 * sum of the profits for users served at once, or plus the greatest profit for users served in
 * turn.
 */
public final class WaterFilling {
  private static final int BISECTIONS = 64;

  private final double[] weights;
  private final double[] gains;
  private final double budget;

  /** Two close prices, at the lower of which the users want the budget or more. */
  private record Prices(double low, double high) {}

  public WaterFilling(double[] weights, double[] gains, double budget) {
    this.weights = weights;
    this.gains = gains;
    this.budget = budget;
  }

  public double boundAtOnce() {
    double price = clear(at -> users().mapToDouble(k -> power(k, at)).sum()).high;
    return price * budget + users().mapToDouble(k -> profit(k, price)).sum();
  }

  double boundInTurn() {
    double price = clear(this::powerInTurn).high;
    return price * budget + profit(highestBidder(price), price);
  }

  /** One user has all the time, or two share it who make the same profit at the right price. */
  TimeAllocation inTurn() {
    Prices prices = clear(this::powerInTurn);
    int lavish = highestBidder(prices.low);
    int frugal = highestBidder(prices.high);
    double more = power(lavish, prices.low);
    double less = power(frugal, prices.high);
    double share =
        lavish == frugal || more <= less
            ? 1
            : Math.max(0, Math.min(1, (budget - less) / (more - less)));
    double[] shares = new double[gains.length];
    double[] powers = new double[gains.length];
    shares[frugal] = 1 - share;
    powers[frugal] = Math.min(budget, (1 - share) * less);
    shares[lavish] += share;
    powers[lavish] += gains[lavish] > 0 && share > 0 ? budget - powers[frugal] : 0;
    return new TimeAllocation(shares, powers);
  }

  private Prices clear(DoubleUnaryOperator wanted) {
    double low = Double.POSITIVE_INFINITY;
    double high = 0;
    for (int k = 0; k < gains.length; k++) {
      if (weights[k] * gains[k] > 0) {
        low = Math.min(low, weights[k] / (budget + 1 / gains[k]));
        high = Math.max(high, weights[k] / (budget / gains.length + 1 / gains[k]));
      }
    }
    if (high == 0) {
      return new Prices(0, 0);
    }
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = Math.sqrt(low) * Math.sqrt(high);
      if (wanted.applyAsDouble(middle) >= budget) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return new Prices(low, high);
  }

  private double powerInTurn(double price) {
    return power(highestBidder(price), price);
  }

  /** In a tie, such as where rounding leaves nobody a profit, the best user for a little power. */
  private int highestBidder(double price) {
    int best = 0;
    double greatest = profit(0, price);
    for (int k = 1; k < gains.length; k++) {
      double profit = profit(k, price);
      if (profit > greatest
          || (profit == greatest && weights[k] * gains[k] > weights[best] * gains[best])) {
        best = k;
        greatest = profit;
      }
    }
    return best;
  }

  private double power(int user, double price) {
    return weights[user] * gains[user] > price ? snr(user, price) / gains[user] : 0;
  }

  private double profit(int user, double price) {
    if (!(weights[user] * gains[user] > price)) {
      return 0;
    }
    double snr = snr(user, price);
    return weights[user] * (StrictMath.log1p(snr) - snr / (1 + snr));
  }

  private double snr(int user, double price) {
    return weights[user] * gains[user] / price - 1;
  }

  private IntStream users() {
    return IntStream.range(0, gains.length);
  }
}
