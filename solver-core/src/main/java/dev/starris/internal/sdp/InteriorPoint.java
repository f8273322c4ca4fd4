package dev.starris.internal.sdp;

import dev.starris.internal.linalg.HermitianEigen;

/**
 * An infeasible primal-dual path-following method with Nesterov-Todd scaling and Mehrotra's
 * corrector. It is a workspace for one problem, and may solve it again after its numbers change.
 */
public final class InteriorPoint {
  private static final double RAY_TOLERANCE = 1e-9;
  private static final double SHORTEST_STEP = 1e-7;
  private static final int PATIENCE = 12;

  private final SdpProblem problem;
  private final SdpSettings settings;
  private final Cone[] cones;
  private final NewtonSystem system;
  private final Residuals residuals;
  private final SdpPoint step;
  private final SdpPoint best;
  private final int order;
  private final boolean linear;
  private double primalLength;
  private double dualLength;

  public InteriorPoint(SdpProblem problem, SdpSettings settings) {
    this.problem = problem;
    this.settings = settings;
    cones = problem.blocks.stream().map(Cone::new).toArray(Cone[]::new);
    linear = problem.quadratics.isEmpty();
    system = linear ? new SchurSystem(problem, cones) : new QuadraticSystem(problem, cones);
    residuals = new Residuals(problem);
    step = new SdpPoint(problem);
    best = new SdpPoint(problem);
    order = problem.blocks.stream().mapToInt(block -> block.size).sum();
  }

  /** Moves the point, whose X and Z must be positive definite, to the best iterate or to a ray. */
  public SdpOutcome solve(SdpPoint point) {
    double bestError = Double.POSITIVE_INFINITY;
    int bestIteration = 0;
    best.set(point);
    for (int iteration = 0; ; iteration++) {
      residuals.update(point);
      if (residuals.error() <= settings.tolerance()) {
        return residuals.outcome(SdpStatus.OPTIMAL, iteration);
      }
      if (linear && isDualRay()) {
        return residuals.outcome(SdpStatus.PRIMAL_INFEASIBLE, iteration);
      }
      if (linear && isPrimalRay()) {
        return residuals.outcome(SdpStatus.DUAL_INFEASIBLE, iteration);
      }
      if (residuals.error() < bestError) {
        bestError = residuals.error();
        bestIteration = iteration;
        best.set(point);
      }
      if (iteration == settings.maxIterations()) {
        return giveUp(point, SdpStatus.ITERATION_LIMIT, iteration);
      }
      boolean stuck =
          bestError <= settings.relaxedTolerance() && iteration - bestIteration >= PATIENCE;
      if (stuck || !advance(point)) {
        return giveUp(point, SdpStatus.STALLED, iteration);
      }
    }
  }

  private boolean advance(SdpPoint point) {
    for (int b = 0; b < cones.length; b++) {
      if (!cones[b].rescale(point.x[b], point.z[b])) {
        return false;
      }
    }
    if (!system.factor(point, residuals)) {
      return false;
    }
    double fraction = correct(predict());
    point.move(fraction * primalLength, fraction * dualLength, step);
    return Math.max(primalLength, dualLength) > SHORTEST_STEP;
  }

  /** Takes the measure of the affine step, and returns the complementarity to aim at. */
  private double predict() {
    for (Cone cone : cones) {
      cone.aimPredictor();
    }
    system.solve(residuals, step);
    double primalLeast = -1;
    double dualLeast = -1;
    for (Cone cone : cones) {
      // Relative to the point, the two affine steps add up to −I, so one spectrum serves both.
      HermitianEigen spectrum = cone.relativeSpectrum(cone.scaledX);
      primalLeast = Math.min(primalLeast, spectrum.least());
      dualLeast = Math.min(dualLeast, -1 - spectrum.largest());
    }
    setLengths(primalLeast, dualLeast);
    double reached = 0;
    for (Cone cone : cones) {
      reached += cone.complementarityAfter(primalLength, dualLength);
    }
    double shorter = Math.min(primalLength, dualLength);
    double ratio = Math.min(1, Math.max(reached, 0) / residuals.complementarity);
    return StrictMath.pow(ratio, Math.max(1, 3 * shorter * shorter))
        * residuals.complementarity
        / order;
  }

  /** Finds the final step, and returns the share of the way to the boundary to go. */
  private double correct(double mu) {
    double fraction = 0.9 + 0.09 * Math.min(primalLength, dualLength);
    for (int k = 0; k < problem.quadratics.size(); k++) {
      QuadraticConstraint constraint = problem.quadratics.get(k);
      residuals.primal[constraint.row] -=
          primalLength * primalLength * constraint.secondOrder(step.x);
    }
    for (Cone cone : cones) {
      cone.aimCorrector(mu);
    }
    system.solve(residuals, step);
    double primalLeast = -fraction;
    double dualLeast = -fraction;
    for (Cone cone : cones) {
      primalLeast = Math.min(primalLeast, cone.relativeSpectrum(cone.scaledX).least());
      dualLeast = Math.min(dualLeast, cone.relativeSpectrum(cone.scaledZ).least());
    }
    setLengths(primalLeast, dualLeast);
    return fraction;
  }

  /** A quadratic constraint ties X to the dual residual, so both then move by the same length. */
  private void setLengths(double primalLeast, double dualLeast) {
    double common = Math.min(primalLeast, dualLeast);
    primalLength = -1 / (linear ? primalLeast : common);
    dualLength = -1 / (linear ? dualLeast : common);
  }

  /** b·y has outgrown ‖A^T y + Z‖ ≤ ‖C‖ + ‖residual‖. */
  private boolean isDualRay() {
    return residuals.costNorm + residuals.dualNorm < RAY_TOLERANCE * residuals.dualObjective;
  }

  /** −⟨C, X⟩ has outgrown ‖A(X)‖ ≤ ‖b‖ + ‖residual‖. */
  private boolean isPrimalRay() {
    return residuals.rightSideNorm + residuals.primalNorm
        < -RAY_TOLERANCE * residuals.primalObjective;
  }

  private SdpOutcome giveUp(SdpPoint point, SdpStatus reason, int iterations) {
    point.set(best);
    residuals.update(point);
    return residuals.outcome(
        residuals.error() <= settings.relaxedTolerance() ? SdpStatus.ALMOST_OPTIMAL : reason,
        iterations);
  }
}
