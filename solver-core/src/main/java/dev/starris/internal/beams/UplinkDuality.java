package dev.starris.internal.beams;

import dev.starris.internal.linalg.Matrix;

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
  private final UplinkReceivers receivers;
  private final PowerControl control;
  private final double[] uplink;
  private final double[] powers;
  private boolean warm;

  UplinkDuality(double[] targets, int antennas) {
    this.targets = targets;
    users = targets.length;
    receivers = new UplinkReceivers(users, antennas);
    control = new PowerControl(targets);
    uplink = new double[users];
    powers = new double[users];
  }

  @Override
  public double power(Matrix h, Precision precision, Matrix slope) {
    double power = converge(h, precision);
    receivers.writeSlope(targets, uplink, powers, slope);
    return power;
  }

  @Override
  public double solve(Matrix h, Matrix beams) {
    if (converge(h, Precision.EXACT) == Double.POSITIVE_INFINITY) {
      return Double.POSITIVE_INFINITY;
    }
    beams.set(receivers.directions);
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
    receivers.load(h);
    for (int k = 0; k < users && !warm; k++) {
      uplink[k] = targets[k] / receivers.gain(k);
    }
    warm = false;
    for (int iteration = 0; iteration < MAX_ITERATIONS && receivers.find(h, uplink); iteration++) {
      warm = control.factor(receivers.received);
      if (!warm) {
        raiseUplink();
      } else if (improveUplink() <= precision.lastStep()) {
        break;
      }
    }
    return warm ? control.downlink(powers) : Double.POSITIVE_INFINITY;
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
      double disturbance = receivers.disturbance(k, uplink);
      // The geometric mean with the old power keeps two users from swapping roles for ever.
      powers[k] = Math.sqrt(uplink[k] * targets[k] * disturbance / receivers.signal(k));
      largestSnr = Math.max(largestSnr, powers[k] * receivers.gain(k));
    }
    for (int k = 0; k < users; k++) {
      uplink[k] = powers[k] * Math.min(4, GREATEST_SNR / largestSnr);
    }
  }
}
