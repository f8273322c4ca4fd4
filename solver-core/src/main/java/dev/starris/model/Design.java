package dev.starris.model;

import org.ejml.data.ZMatrixRMaj;

/**
 * The settings of surface and base station. Immutable: matrices are copied on the way in and out.
 */
public final class Design {
  private final ZMatrixRMaj coefficients;
  private final ZMatrixRMaj beamformers;
  private final double[] timeShares;
  private final int[] decodingOrder;

  private Design(
      ZMatrixRMaj coefficients, ZMatrixRMaj beamformers, double[] timeShares, int[] decodingOrder) {
    this.decodingOrder = decodingOrder.clone();
    this.coefficients = coefficients.copy();
    this.beamformers = beamformers.copy();
    this.timeShares = timeShares.clone();
  }

  /** A design that serves all users at once. */
  public static Design simultaneous(ZMatrixRMaj coefficients, ZMatrixRMaj beamformers) {
    return new Design(coefficients, beamformers, new double[0], new int[0]);
  }

  /** A design that serves the users in turn. */
  public static Design timeSwitched(
      ZMatrixRMaj coefficients, ZMatrixRMaj beamformers, double[] timeShares) {
    return new Design(coefficients, beamformers, timeShares, new int[0]);
  }

  /** This design with the order in which the streams are decoded under NOMA, the first first. */
  public Design withDecodingOrder(int... users) {
    return new Design(coefficients, beamformers, timeShares, users);
  }

  /** A row of M for each user, T users first: the c that this user sees. */
  public ZMatrixRMaj coefficients() {
    return coefficients.copy();
  }

  /**
   * A row of N for each user, in √W; a single row for multicast, except under time switching. There
   * a user's row is sent with its power divided by the user's time share.
   */
  public ZMatrixRMaj beamformers() {
    return beamformers.copy();
  }

  /** Each user's share of the time under time switching; otherwise of length 0. */
  public double[] timeShares() {
    return timeShares.clone();
  }

  /** The users under NOMA, the first decoded (weakest) first; otherwise of length 0. */
  public int[] decodingOrder() {
    return decodingOrder.clone();
  }

  /** The base station's mean power: the beamformers' squared norms, added up. */
  public double powerWatts() {
    double power = 0;
    for (int i = 0; i < beamformers.getDataLength(); i++) {
      power += beamformers.data[i] * beamformers.data[i];
    }
    return power;
  }
}
