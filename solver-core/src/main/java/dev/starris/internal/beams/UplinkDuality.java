package dev.starris.internal.beams;

import dev.starris.internal.linalg.ComplexCholesky;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Rows;

/**
 * Unicast to any number of users (Schubert and Boche, IEEE Trans. Veh. Technol. 53(1), 2004). It
 * alternates the MMSE receivers of the dual uplink with the uplink powers λ that meet the targets
 * through them. That is Newton's method on a concave map, so once feasible it falls to the optimum.
 */
final class UplinkDuality implements Beamforming {
  private static final int MAX_ITERATIONS = 100;

  /** Beyond this uplink SNR the noise is lost in rounding. */
  private static final double GREATEST_SNR = 1e13;

  private final double[] targets;
  private final int users;
  private final Matrix adjoint;
  private final Matrix gram;
  private final Matrix inverse;
  private final Matrix directions;
  private final Matrix received;
  private final ComplexCholesky cholesky;
  private final PowerControl control;
  private final double[] uplink;
  private final double[] powers;
  private boolean warm;

  UplinkDuality(double[] targets, int antennas) {
    this.targets = targets;
    users = targets.length;
    adjoint = Matrix.complex(antennas, users);
    gram = Matrix.complex(users, users);
    inverse = gram.like();
    received = gram.like();
    directions = Matrix.complex(users, antennas);
    cholesky = new ComplexCholesky(users);
    control = new PowerControl(targets);
    uplink = new double[users];
    powers = new double[users];
  }

  @Override
  public double power(Matrix h, Precision precision, Matrix slope) {
    double power = converge(h, precision);
    slope.zero();
    for (int k = 0; k < users; k++) {
      for (int j = 0; j < users; j++) {
        double weight = 2 * uplink[k] * powers[j] * (j == k ? -1 / targets[k] : 1);
        Rows.add(slope, k, weight * received.re[k][j], weight * received.im[k][j], directions, j);
      }
    }
    return power;
  }

  @Override
  public double solve(Matrix h, Matrix beams) {
    if (converge(h, Precision.EXACT) == Double.POSITIVE_INFINITY) {
      return Double.POSITIVE_INFINITY;
    }
    beams.set(directions);
    for (int k = 0; k < users; k++) {
      beams.scaleRow(k, Math.sqrt(powers[k]));
    }
    return beams.dot(beams);
  }

  @Override
  public void restart() {
    warm = false;
  }

  /** Makes the next call start from this uplink power. Give one for every user. */
  void startFrom(int user, double uplinkPower) {
    uplink[user] = uplinkPower;
    warm = true;
  }

  /** Leaves the optimal unit directions, uplink powers and downlink powers in the fields. */
  private double converge(Matrix h, Precision precision) {
    gram.setProduct(h, adjoint.setAdjoint(h));
    for (int k = 0; k < users && !warm; k++) {
      uplink[k] = targets[k] / gram.re[k][k];
    }
    warm = false;
    for (int iteration = 0; iteration < MAX_ITERATIONS && findReceivers(h); iteration++) {
      warm = control.factor(received);
      if (!warm) {
        raiseUplink();
      } else if (improveUplink() <= precision.lastStep()) {
        break;
      }
    }
    return warm ? control.downlink(powers) : Double.POSITIVE_INFINITY;
  }

  /** The rows of (Λ⁻¹ + H H^H)⁻¹ H, normalised, and what each user receives through each. */
  private boolean findReceivers(Matrix h) {
    inverse.set(gram);
    for (int k = 0; k < users; k++) {
      inverse.re[k][k] += 1 / uplink[k];
    }
    if (!cholesky.factor(inverse)) {
      return false;
    }
    cholesky.invert(inverse);
    directions.setProduct(inverse, h);
    for (int k = 0; k < users; k++) {
      directions.scaleRow(k, 1 / Math.sqrt(Rows.energy(directions, k)));
    }
    received.setProduct(h, adjoint.setAdjoint(directions));
    return true;
  }

  /** Takes the powers that meet the targets through the receivers; returns the relative change. */
  private double improveUplink() {
    control.uplink(powers);
    double change = 0;
    for (int k = 0; k < users; k++) {
      change = Math.max(change, Math.abs(uplink[k] / powers[k] - 1));
      uplink[k] = powers[k];
    }
    return change;
  }

  /** Balances the users' shortfalls and drowns the noise, which leads to receivers that suffice. */
  private void raiseUplink() {
    double largestSnr = 0;
    for (int k = 0; k < users; k++) {
      double disturbance = 1;
      for (int j = 0; j < users; j++) {
        disturbance += j == k ? 0 : uplink[j] * PowerControl.gain(received, j, k);
      }
      // The geometric mean with the old power keeps two users from swapping roles for ever.
      powers[k] =
          Math.sqrt(uplink[k] * targets[k] * disturbance / PowerControl.gain(received, k, k));
      largestSnr = Math.max(largestSnr, powers[k] * gram.re[k][k]);
    }
    for (int k = 0; k < users; k++) {
      uplink[k] = powers[k] * Math.min(4, GREATEST_SNR / largestSnr);
    }
  }
}
