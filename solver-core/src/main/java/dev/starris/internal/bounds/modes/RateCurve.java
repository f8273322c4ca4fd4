package dev.starris.internal.bounds.modes;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * What one certificate says of the weighted sum rate, at any power P. The rate is at most Σ w_n
 * ln(1 + x_n²) for some descending amplitudes with Σ d_n c_n x_n ≤ √(s P). Any price on that budget
 * gives a bound.
 *
 * <p>A weak mode's rate is convex in its amplitude, so at the best price it may be torn between off
 * and on. Its range is then split in two.
 */
final class RateCurve {
  private static final int BISECTIONS = 22;
  private static final int SPLITS = 2;

  private final double[] weights;

  /** d_n c_n / √s. */
  private final double[] costs;

  /** The weights descend, and there is one for each mode. */
  RateCurve(Certificate certificate, double[] weights) {
    this.weights = weights;
    costs = new double[weights.length];
    Arrays.setAll(costs, n -> certificate.d()[n] * certificate.c()[n] / Math.sqrt(certificate.s()));
  }

  /** In nats. */
  double at(double power) {
    return power > 0 ? weakest(Math.sqrt(power)).bound : 0;
  }

  /** The share of each mode in the best amplitudes. */
  double[] amplitudes(double power) {
    double[] x = weakest(Math.sqrt(power)).mixed;
    double sum = Arrays.stream(x).sum();
    return Arrays.stream(x).map(amplitude -> amplitude / sum).toArray();
  }

  private Box weakest(double budget) {
    double[] most = new double[costs.length];
    double costSoFar = 0;
    for (int n = 0; n < most.length; n++) {
      // The earlier modes are no weaker, and they too must be paid for.
      costSoFar += costs[n];
      most[n] = budget / costSoFar;
    }
    Queue<Box> boxes = new PriorityQueue<>(Comparator.comparingDouble(box -> -box.bound));
    boxes.add(new Box(budget, new double[most.length], most));
    for (int split = 0; split < SPLITS && boxes.element().torn >= 0; split++) {
      Box box = boxes.remove();
      boxes.add(box.below());
      boxes.add(box.above());
    }
    return boxes.element();
  }

  /** A range for each amplitude, and the price at which the modes spend the budget within them. */
  private final class Box {
    final double bound;

    /** The amplitudes that spend the budget exactly. */
    final double[] mixed = new double[costs.length];

    /** The mode whose amplitude jumps at that price; −1 if none does. */
    int torn = -1;

    private final double budget;
    private final double[] least;
    private final double[] most;
    private double profit;

    Box(double budget, double[] least, double[] most) {
      this.budget = budget;
      this.least = least;
      this.most = most;
      double alone = budget / costs[0];
      double high = weights[0] / costs[0];
      double low = 1e-3 * high * Math.min(alone, 1 / alone);
      for (int i = 0; i < BISECTIONS; i++) {
        double middle = Math.sqrt(low) * Math.sqrt(high);
        if (spend(middle, mixed) > budget) {
          low = middle;
        } else {
          high = middle;
        }
      }
      double[] lavish = new double[costs.length];
      double more = spend(low, lavish);
      double atLow = low * budget + profit;
      double less = spend(high, mixed);
      // The terms may cancel, which leaves the rounding errors of the greater ones.
      double nats = Math.min(atLow, high * budget + profit) + 1e-14 * high * budget;
      bound = Double.isNaN(nats) ? Double.POSITIVE_INFINITY : nats;
      double share = more > less ? Math.max(0, Math.min(1, (budget - less) / (more - less))) : 0;
      for (int n = 0; n < mixed.length; n++) {
        double jump = lavish[n] - mixed[n];
        torn = Math.min(share, 1 - share) * jump * costs[n] > 1e-3 * budget ? n : torn;
        mixed[n] += share * jump;
      }
    }

    Box below() {
      double[] lower = most.clone();
      for (int n = torn; n < lower.length; n++) {
        lower[n] = Math.max(least[n], Math.min(most[n], mixed[torn]));
      }
      return new Box(budget, least, lower);
    }

    Box above() {
      double[] higher = least.clone();
      for (int n = 0; n <= torn; n++) {
        higher[n] = Math.min(most[n], Math.max(least[n], mixed[torn]));
      }
      return new Box(budget, higher, most);
    }

    /** Writes each mode's most profitable amplitude, and returns what they cost. */
    private double spend(double price, double[] x) {
      double spent = 0;
      profit = 0;
      for (int n = 0; n < costs.length; n++) {
        // A mode's profit falls, may then rise up to one peak, and falls again.
        double ratio = Math.min(1, price * costs[n] / weights[n]);
        double peak = (1 + Math.sqrt(1 - ratio * ratio)) / ratio;
        double on = Math.max(least[n], Math.min(peak, most[n]));
        double whenOn = profit(n, on, price);
        double whenOff = profit(n, least[n], price);
        x[n] = whenOn > whenOff ? on : least[n];
        profit += Math.max(whenOn, whenOff);
        spent += costs[n] * x[n];
      }
      return spent;
    }

    private double profit(int mode, double x, double price) {
      return weights[mode] * StrictMath.log1p(x * x) - price * costs[mode] * x;
    }
  }
}
