package dev.starris.internal.sdp.interior;

import dev.starris.internal.sdp.cone.Cone;
import dev.starris.internal.sdp.problem.QuadraticConstraint;
import dev.starris.internal.sdp.problem.Residuals;
import dev.starris.internal.sdp.problem.SdpPoint;
import dev.starris.internal.sdp.problem.SdpProblem;

/**
 * The usual way to choose a step, by Mehrotra. A trial step straight at the optimum (the predictor)
 * shows how far the gap can fall, and the real step (the corrector) aims at that point of the
 * central path. A full step removes all of the residuals.
 */
final class MehrotraStep extends StepRule {
  /** After an affine step this long, the point is central enough to aim lower. */
  private static final double LONG_STEP = 0.8;

  private final SdpProblem problem;
  private final NewtonSystem system;
  private final Cone[] cones;
  private final int order;

  MehrotraStep(SdpProblem problem, NewtonSystem system) {
    this.problem = problem;
    this.system = system;
    cones = system.cones();
    order = problem.order();
  }

  @Override
  void find(Residuals residuals, SdpPoint step) {
    double mu = predict(residuals, step);
    double shareToBoundary = 0.9 + 0.09 * Math.min(primalLength, dualLength);
    for (int k = 0; k < problem.quadratics.size(); k++) {
      QuadraticConstraint constraint = problem.quadratics.get(k);
      residuals.primal[constraint.row] -=
          primalLength * primalLength * constraint.secondOrder(step.x);
    }
    for (Cone cone : cones) {
      cone.aimCorrector(mu);
    }
    system.solve(residuals, step);
    double primalLeast = -shareToBoundary;
    double dualLeast = -shareToBoundary;
    for (Cone cone : cones) {
      primalLeast = Math.min(primalLeast, cone.measure(cone.scaledX).least);
      dualLeast = Math.min(dualLeast, cone.measure(cone.scaledZ).least);
    }
    setLengths(shareToBoundary, primalLeast, dualLeast);
  }

  /** Takes the measure of the affine step, and returns the complementarity to aim at. */
  private double predict(Residuals residuals, SdpPoint step) {
    for (Cone cone : cones) {
      cone.aimPredictor();
    }
    system.predict(residuals, step);
    double primalLeast = -1;
    double dualLeast = -1;
    for (Cone cone : cones) {
      // Relative to the point, the two affine steps add up to −I, so one spectrum serves both.
      cone.measure(cone.scaledX);
      primalLeast = Math.min(primalLeast, cone.least);
      dualLeast = Math.min(dualLeast, -1 - cone.largest);
    }
    setLengths(1, primalLeast, dualLeast);
    double reached = 0;
    for (Cone cone : cones) {
      reached += cone.complementarityAfter(primalLength, dualLength);
    }
    double shorter = Math.min(primalLength, dualLength);
    double ratio = Math.min(1, Math.max(reached, 0) / residuals.complementarity);
    double centring = shorter > LONG_STEP ? ratio * ratio : ratio;
    return Math.max(LEAST_CENTRING, centring) * residuals.complementarity / order;
  }

  /** A quadratic constraint ties X to the dual residual, so both then move by the same length. */
  private void setLengths(double share, double primalLeast, double dualLeast) {
    boolean linear = problem.quadratics.isEmpty();
    double common = Math.min(primalLeast, dualLeast);
    primalLength = -share / (linear ? primalLeast : common);
    dualLength = -share / (linear ? dualLeast : common);
  }
}
