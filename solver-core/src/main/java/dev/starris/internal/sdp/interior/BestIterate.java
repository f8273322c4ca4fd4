package dev.starris.internal.sdp.interior;

import dev.starris.internal.sdp.problem.Residuals;
import dev.starris.internal.sdp.problem.SdpPoint;
import dev.starris.internal.sdp.problem.SdpProblem;
import dev.starris.internal.sdp.problem.SdpSettings;
import dev.starris.internal.sdp.problem.SdpStatus;

/**
 * The best that a solve has seen, since rounding can spoil later iterates: the point with the least
 * error or, while none is near a solution, the strongest ray.
 */
final class BestIterate {
  /** A ray counts once it rules out all points of a smaller norm than this. */
  private static final double WEAK_RAY = 1e6;

  /** This strong a ray ends the solve at once. */
  private static final double STRONG_RAY = 1e9;

  /** Iterations without progress, near a solution or a ray and far from both. */
  private static final int NEAR_PATIENCE = 5;

  private static final int FAR_PATIENCE = 60;

  private final SdpSettings settings;
  private final SdpPoint point;
  private final boolean seeksRays;
  private double error;
  private double rayStrength;
  private int lastProgress;

  BestIterate(SdpProblem problem, SdpSettings settings) {
    this.settings = settings;
    point = new SdpPoint(problem);
    seeksRays = problem.quadratics.isEmpty();
  }

  void restart(SdpPoint start) {
    point.set(start);
    error = Double.POSITIVE_INFINITY;
    rayStrength = 0;
    lastProgress = 0;
  }

  void offer(SdpPoint iterate, double iterateError, Residuals residuals, int iteration) {
    double strength =
        seeksRays ? Math.max(residuals.dualRayStrength(), residuals.primalRayStrength()) : 0;
    boolean stronger = strength > Math.max(WEAK_RAY, rayStrength);
    boolean closer = iterateError < error;
    if (iterateError < 0.9 * error
        || (stronger && strength > 2 * rayStrength && !isNearSolution())) {
      lastProgress = iteration;
    }
    error = closer ? iterateError : error;
    rayStrength = stronger ? strength : rayStrength;
    if (holdsRay() ? stronger : closer) {
      point.set(iterate);
    }
  }

  boolean hasStrongRay() {
    return holdsRay() && rayStrength > STRONG_RAY;
  }

  /** Whether further iterations are pointless. */
  boolean isFinal(int iteration) {
    int patience = isNearSolution() ? NEAR_PATIENCE : holdsRay() ? 2 * NEAR_PATIENCE : FAR_PATIENCE;
    return hasStrongRay() || iteration - lastProgress >= patience;
  }

  /** Moves the iterate back to the best one, and says what that is. */
  SdpStatus restore(SdpPoint iterate, Residuals residuals, SdpStatus otherwise) {
    iterate.set(point);
    residuals.update(iterate);
    if (residuals.error() <= settings.tolerance()) {
      return SdpStatus.OPTIMAL;
    }
    if (residuals.error() <= settings.relaxedTolerance()) {
      return SdpStatus.ALMOST_OPTIMAL;
    }
    if (holdsRay()) {
      return residuals.dualRayStrength() > WEAK_RAY
          ? SdpStatus.PRIMAL_INFEASIBLE
          : SdpStatus.DUAL_INFEASIBLE;
    }
    return otherwise;
  }

  private boolean isNearSolution() {
    return error <= settings.relaxedTolerance();
  }

  private boolean holdsRay() {
    return rayStrength > 0 && !isNearSolution();
  }
}
