package dev.starris.internal.sdp;

/** The linearised optimality conditions of an interior-point iteration. */
interface NewtonSystem {
  /** The scalings on which the system is built, by block. */
  Cone[] cones();

  /** Prepares for the cones' present scalings; false if that fails. */
  boolean factor(SdpPoint point, Residuals residuals);

  /**
   * Like {@link #solve}, for the predictor's targets. Of a linear problem's step only the scaled
   * form is found.
   */
  void predict(Residuals residuals, SdpPoint step);

  /** Finds the step that removes the residuals and meets the cones' targets, scaled and not. */
  void solve(Residuals residuals, SdpPoint step);
}
