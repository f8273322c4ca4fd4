package dev.starris.internal.objective;

import dev.starris.internal.beams.Precision;
import dev.starris.internal.beams.SingleAntennaNoma;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Rows;
import java.util.Arrays;
import java.util.List;

/**
 * The weighted sum rate under NOMA from one antenna. The power is spent in layers: above a level z,
 * user k makes ω_k / (z + 1 / a_k) of the next bit of power, and whoever makes the most gets it
 * (Tse, ISIT 1997). That reaches the capacity of the channel, so no other access does better.
 */
final class LayeredSumRate extends SumRateFunction {
  private final double[] gains;
  private final double[] powers;
  private final double[] byGain;

  LayeredSumRate(Cascade cascade) {
    super(cascade);
    gains = new double[users];
    powers = new double[users];
    byGain = new double[users];
  }

  /** The greatest weighted sum rate over these gains, in nats. */
  double allocate(double[] a) {
    double[] weights = cascade.weights;
    Arrays.fill(powers, 0);
    Arrays.fill(byGain, 0);
    int user = 0;
    for (int k = 1; k < users; k++) {
      user = weights[k] * a[k] > weights[user] * a[user] ? k : user;
    }
    double sum = 0;
    for (double level = 0; level < cascade.budget(); ) {
      int next = user;
      double top = cascade.budget();
      for (int k = 0; k < users; k++) {
        double crossing =
            (weights[user] / a[k] - weights[k] / a[user]) / (weights[k] - weights[user]);
        if (weights[k] > weights[user] && a[k] > 0 && crossing < top) {
          top = Math.max(level, crossing);
          next = k;
        }
      }
      double disturbance = 1 + a[user] * level;
      powers[user] = top - level;
      sum += weights[user] * StrictMath.log1p(a[user] * powers[user] / disturbance);
      byGain[user] = weights[user] * powers[user] / (disturbance * (1 + a[user] * top));
      level = top;
      user = next;
    }
    return sum;
  }

  @Override
  double rate(
      Matrix h, double[] variables, Precision precision, Matrix slope, double[] variableSlope) {
    Arrays.setAll(gains, k -> Rows.energy(h, k));
    double sum = allocate(gains);
    slope.set(h);
    for (int k = 0; k < users; k++) {
      slope.scaleRow(k, 2 * byGain[k]);
    }
    return sum;
  }

  @Override
  List<Integer> writeBeams(Matrix h, double[] variables, Matrix beams) {
    for (int k = 0; k < users; k++) {
      beams.set(k, 0, Math.sqrt(powers[k]), 0);
    }
    return SingleAntennaNoma.weakestFirst(gains);
  }
}
