package dev.starris.internal.sdp.interior;

import dev.starris.internal.linalg.Vectors;
import dev.starris.internal.sdp.cone.Cone;
import dev.starris.internal.sdp.problem.Residuals;
import dev.starris.internal.sdp.problem.SdpPoint;
import dev.starris.internal.sdp.problem.SdpProblem;

/**
 * A step in the homogeneous self-dual model of a linear problem (Xu, Hung and Ye, Ann. Oper. Res.
 * 62, 1996), which reaches a solution or a ray from any start. The point is kept divided by τ. A
 * step is then an ordinary one that removes the share η + dτ of the residuals, and aims 2 dτ λ
 * lower.
 */
final class SelfDualStep extends StepRule {
  private static final double SHARE_TO_BOUNDARY = 0.95;

  private final SdpProblem problem;
  private final SchurSystem system;
  private final Cone[] cones;
  private final int order;

  /** The slack of b·y ≥ ⟨C, X⟩; NaN before the first step. */
  private double kappa = Double.NaN;

  private double kappaStep;
  private double tauStep;

  /** For one solve. */
  SelfDualStep(SdpProblem problem, SchurSystem system) {
    this.problem = problem;
    this.system = system;
    cones = system.cones();
    order = problem.order();
  }

  @Override
  void find(Residuals residuals, SdpPoint step) {
    if (Double.isNaN(kappa)) {
      kappa = residuals.complementarity / order;
    }
    for (Cone cone : cones) {
      cone.addLambda(-2, cone.target.zero());
    }
    double gap = residuals.primalObjective - residuals.dualObjective;
    double gainByTau = gapClosed(residuals, 1, step) - gap + kappa;

    for (Cone cone : cones) {
      cone.aimPredictor();
    }
    double left = 1 - solve(residuals, 1, -kappa, gainByTau, step);
    double centring = Math.max(LEAST_CENTRING, left * left * left);
    double mu = centring * (residuals.complementarity + kappa) / (order + 1);

    for (Cone cone : cones) {
      cone.aimCorrector(mu);
    }
    double kappaTarget = mu - kappa - kappaStep * tauStep;
    double length =
        SHARE_TO_BOUNDARY * solve(residuals, 1 - centring, kappaTarget, gainByTau, step);
    double tau = 1 + length * tauStep;
    kappa = (kappa + length * kappaStep) / tau;
    primalLength = length / tau;
    dualLength = primalLength;
  }

  /** Finds the step for the cones' targets, and returns its length to the boundary, at most 1. */
  private double solve(
      Residuals residuals, double share, double kappaTarget, double gainByTau, SdpPoint step) {
    double wanted =
        share * (kappa + residuals.primalObjective - residuals.dualObjective) + kappaTarget;
    tauStep = (wanted - gapClosed(residuals, share, step)) / gainByTau;
    kappaStep = kappaTarget - kappa * tauStep;
    for (Cone cone : cones) {
      cone.addLambda(-2 * tauStep, cone.target);
    }
    system.solve(residuals, share + tauStep, step);
    double least = Math.min(-1, Math.min(tauStep, kappaStep / kappa));
    for (Cone cone : cones) {
      least = Math.min(least, cone.measure(cone.addLambda(tauStep, cone.scaledX)).least);
      least = Math.min(least, cone.measure(cone.addLambda(tauStep, cone.scaledZ)).least);
    }
    return -1 / least;
  }

  /** b·dy − ⟨C, dX⟩ of the ordinary step for the cones' targets. */
  private double gapClosed(Residuals residuals, double share, SdpPoint step) {
    system.solve(residuals, share, step);
    double closed = Vectors.dot(problem.rightSides, step.y, step.y.length);
    for (int b = 0; b < cones.length; b++) {
      closed -= problem.blocks.get(b).cost().dot(step.x[b]);
    }
    return closed;
  }
}
