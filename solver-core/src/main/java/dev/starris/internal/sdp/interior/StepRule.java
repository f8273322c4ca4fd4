package dev.starris.internal.sdp.interior;

import dev.starris.internal.sdp.problem.Residuals;
import dev.starris.internal.sdp.problem.SdpPoint;

/** How an interior-point iteration chooses its step, once the Newton system is factored. */
abstract class StepRule {
  /** Aiming lower than this share of the gap loses the central path, and with it accuracy. */
  static final double LEAST_CENTRING = 0.01;

  /** The lengths to go along the step that {@link #find} found. */
  double primalLength;

  double dualLength;

  abstract void find(Residuals residuals, SdpPoint step);
}
