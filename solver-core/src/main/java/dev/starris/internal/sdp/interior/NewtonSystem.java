package dev.starris.internal.sdp.interior;

import dev.starris.internal.sdp.cone.Cone;
import dev.starris.internal.sdp.problem.Residuals;
import dev.starris.internal.sdp.problem.SdpPoint;

/**
 * The linear equations whose solution is the direction of one interior-point step. They are
 * factored once in an iteration, and then solved for the predictor and for the corrector.
 */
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
