package dev.starris.internal.beams;

import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Rows;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * NOMA from one antenna to any number of users. They are decoded from the weakest gain a_k to the
 * strongest, so each needs γ_k (1 / a_k + the power of all stronger users).
 */
public final class SingleAntennaNoma implements Beamforming {
  private final double[] targets;
  private final double[] gains;
  private final double[] powers;
  private List<Integer> order = List.of();

  SingleAntennaNoma(double[] targets) {
    this.targets = targets;
    gains = new double[targets.length];
    powers = new double[targets.length];
  }

  /** The users by their gain, the weakest first. */
  public static List<Integer> weakestFirst(double[] gains) {
    Integer[] users = new Integer[gains.length];
    Arrays.setAll(users, k -> k);
    Arrays.sort(users, Comparator.comparingDouble(k -> gains[k]));
    return Arrays.asList(users);
  }

  @Override
  public double power(Matrix h, Precision precision, Matrix slope) {
    double total = allocate(h);
    slope.set(h);
    double growth = 1;
    for (int k : order) {
      slope.scaleRow(k, -2 * growth * targets[k] / (gains[k] * gains[k]));
      growth *= 1 + targets[k];
    }
    return total;
  }

  @Override
  public double solve(Matrix h, Matrix beams) {
    double total = allocate(h);
    for (int k = 0; k < powers.length; k++) {
      beams.set(k, 0, Math.sqrt(powers[k]), 0);
    }
    return total;
  }

  @Override
  public List<Integer> decodingOrder() {
    return order;
  }

  private double allocate(Matrix h) {
    Arrays.setAll(gains, k -> Rows.energy(h, k));
    order = weakestFirst(gains);
    double total = 0;
    for (int place = powers.length - 1; place >= 0; place--) {
      int k = order.get(place);
      powers[k] = targets[k] * (1 / gains[k] + total);
      total += powers[k];
    }
    return total;
  }
}
