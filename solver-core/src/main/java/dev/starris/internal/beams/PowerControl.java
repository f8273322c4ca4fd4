package dev.starris.internal.beams;

import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Vectors;
import java.util.Arrays;

/**
 * The powers that meet every target exactly through fixed unit beams. The system's matrix has no
 * positive entry off its diagonal, so positive powers exist exactly if all its pivots are positive.
 */
public final class PowerControl {
  private final double[] targets;
  private final int n;
  private final double[][] lu;

  public PowerControl(double[] targets) {
    this.targets = targets;
    n = targets.length;
    lu = new double[n][n];
  }

  static double gain(Matrix received, int user, int beam) {
    return received.re[user][beam] * received.re[user][beam]
        + received.im[user][beam] * received.im[user][beam];
  }

  /** Takes each beam's amplitude (column) at each user (row); false if no powers suffice. */
  public boolean factor(Matrix received) {
    for (int k = 0; k < n; k++) {
      double[] row = lu[k];
      for (int j = 0; j < n; j++) {
        row[j] = gain(received, k, j) * (j == k ? 1 / targets[k] : -1);
      }
      for (int p = 0; p < k; p++) {
        row[p] /= lu[p][p];
        for (int j = p + 1; j < n; j++) {
          row[j] -= row[p] * lu[p][j];
        }
      }
      if (!(row[k] > 0)) {
        return false;
      }
    }
    return true;
  }

  /** Writes the downlink powers and returns their sum. */
  public double downlink(double[] powers) {
    for (int k = 0; k < n; k++) {
      powers[k] = 1 - Vectors.dot(lu[k], powers, k);
    }
    double sum = 0;
    for (int k = n - 1; k >= 0; k--) {
      for (int j = k + 1; j < n; j++) {
        powers[k] -= lu[k][j] * powers[j];
      }
      powers[k] /= lu[k][k];
      sum += powers[k];
    }
    return sum;
  }

  /** Writes the uplink powers, which solve the transposed system. */
  void uplink(double[] powers) {
    Arrays.fill(powers, 1);
    uplinkAgainst(powers);
  }

  /** The same for any noise at each receiver, which the powers replace. */
  void uplinkAgainst(double[] powers) {
    for (int k = 0; k < n; k++) {
      for (int j = 0; j < k; j++) {
        powers[k] -= lu[j][k] * powers[j];
      }
      powers[k] /= lu[k][k];
    }
    for (int k = n - 1; k > 0; k--) {
      Vectors.add(powers, -powers[k], lu[k], k);
    }
  }
}
