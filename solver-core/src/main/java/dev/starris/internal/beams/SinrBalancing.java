package dev.starris.internal.beams;

import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Vectors;
import java.util.Arrays;

/**
 * The greatest SINR γ that all unicast users reach within a budget. It alternates the receivers of
 * the dual uplink with a Newton step in γ and the uplink powers together. Each step starts from the
 * least SINR so far, so the powers stay positive and that SINR only rises.
 */
public final class SinrBalancing {
  private static final int MAX_ITERATIONS = 40;

  private final int users;
  private final UplinkReceivers receivers;
  private final PowerControl control;
  private final double[] targets;
  private final double[] uplink;
  private final double[] downlink;

  /** The powers that just meet the targets, and the way in which higher targets raise them. */
  private final double[] needed;

  private final double[] growth;
  private boolean warm;

  public SinrBalancing(int users, int antennas) {
    this.users = users;
    receivers = new UplinkReceivers(users, antennas);
    targets = new double[users];
    control = new PowerControl(targets);
    uplink = new double[users];
    downlink = new double[users];
    needed = new double[users];
    growth = new double[users];
  }

  /** Drops the warm start that is kept from call to call. */
  public void restart() {
    warm = false;
  }

  /** γ, with the slope of −ln γ. It is 0 if a user is out of reach, or rounding hides the noise. */
  public double sinr(Matrix h, double budget, Precision precision, Matrix slope) {
    receivers.load(h);
    if (!warm) {
      Arrays.setAll(uplink, k -> 1 / receivers.gain(k));
      Vectors.scale(uplink, budget / sum(uplink), users);
    }
    warm = false;
    for (int iteration = 0; iteration < MAX_ITERATIONS && !warm; iteration++) {
      if (!receivers.find(h, uplink) || !targetLeastSinr()) {
        return 0;
      }
      warm = spend(budget) <= precision.lastStep();
    }
    return warm ? conclude(slope) : 0;
  }

  private boolean targetLeastSinr() {
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < users; k++) {
      least = Math.min(least, uplink[k] * receivers.signal(k) / receivers.disturbance(k, uplink));
    }
    Arrays.fill(targets, least);
    return least > 0 && control.factor(receivers.received);
  }

  /** Spends what the targets leave of the budget on raising them; returns the relative change. */
  private double spend(double budget) {
    for (int k = 0; k < users; k++) {
      growth[k] = uplink[k] * receivers.signal(k);
    }
    control.uplinkAgainst(growth);
    control.uplink(needed);
    double step = (budget - sum(needed)) / sum(growth);
    double change = 0;
    for (int k = 0; k < users; k++) {
      double next = needed[k] + step * growth[k];
      change = Math.max(change, Math.abs(uplink[k] / next - 1));
      uplink[k] = next;
    }
    return change;
  }

  /** The users' SINRs are averaged with the downlink powers, which cancels first-order errors. */
  private double conclude(Matrix slope) {
    control.downlink(downlink);
    double signal = 0;
    double disturbance = 0;
    for (int k = 0; k < users; k++) {
      signal += downlink[k] * uplink[k] * receivers.signal(k);
      disturbance += downlink[k] * receivers.disturbance(k, uplink);
    }
    Arrays.fill(targets, signal / disturbance);
    receivers.writeSlope(targets, uplink, downlink, slope);
    slope.scale(1 / disturbance);
    return targets[0];
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }
}
