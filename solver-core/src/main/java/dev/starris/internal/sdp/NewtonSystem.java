package dev.starris.internal.sdp;

/** The linearised optimality conditions of an interior-point iteration. */
interface NewtonSystem {
  /** Prepares for the cones' present scalings; false if that fails. */
  boolean factor(SdpPoint point, Residuals residuals);

  /** Finds the step that removes the residuals and meets the cones' targets, scaled and not. */
  void solve(Residuals residuals, SdpPoint step);
}
