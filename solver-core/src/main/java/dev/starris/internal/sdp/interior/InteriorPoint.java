package dev.starris.internal.sdp.interior;

import dev.starris.internal.sdp.cone.Cone;
import dev.starris.internal.sdp.problem.Residuals;
import dev.starris.internal.sdp.problem.SdpOutcome;
import dev.starris.internal.sdp.problem.SdpPoint;
import dev.starris.internal.sdp.problem.SdpProblem;
import dev.starris.internal.sdp.problem.SdpSettings;
import dev.starris.internal.sdp.problem.SdpStatus;

/**
 * An infeasible primal-dual path-following method with Nesterov-Todd scaling and Mehrotra's
 * corrector. It is a workspace for one problem, and may solve it again after its numbers change.
 */
public final class InteriorPoint {
  private static final double SHORTEST_STEP = 1e-7;

  private final SdpSettings settings;
  private final NewtonSystem system;
  private final StepRule rule;
  private final Residuals residuals;
  private final SdpPoint step;
  private final BestIterate best;

  /** The share of the last step by which the point has moved. */
  private double taken;

  public InteriorPoint(SdpProblem problem, SdpSettings settings) {
    this(
        problem,
        settings,
        problem.quadratics.isEmpty() ? new SchurSystem(problem) : new QuadraticSystem(problem));
  }

  private InteriorPoint(SdpProblem problem, SdpSettings settings, NewtonSystem system) {
    this(problem, settings, system, new MehrotraStep(problem, system));
  }

  InteriorPoint(SdpProblem problem, SdpSettings settings, NewtonSystem system, StepRule rule) {
    this.settings = settings;
    this.system = system;
    this.rule = rule;
    residuals = new Residuals(problem);
    step = new SdpPoint(problem);
    best = new BestIterate(problem, settings);
  }

  /** Moves the point, whose X and Z must be positive definite, to the best iterate or to a ray. */
  public SdpOutcome solve(SdpPoint point) {
    return solve(point, Residuals.OBJECTIVE_FLOOR);
  }

  /** The same, going on while the gap is large beside an objective above the given floor. */
  SdpOutcome solve(SdpPoint point, double floor) {
    best.restart(point);
    taken = 0;
    for (int iteration = 0; ; iteration++) {
      residuals.update(point);
      double error = residuals.error(floor);
      if (error <= settings.tolerance()) {
        return residuals.outcome(SdpStatus.OPTIMAL, iteration);
      }
      best.offer(point, error, residuals, iteration);
      boolean limit = iteration >= settings.maxIterations();
      if (limit || best.isFinal(iteration) || !advance(point)) {
        SdpStatus otherwise = limit ? SdpStatus.ITERATION_LIMIT : SdpStatus.STALLED;
        return residuals.outcome(best.restore(point, residuals, otherwise), iteration);
      }
    }
  }

  /** Whether the last solve showed infeasibility so clearly that no other need be tried. */
  boolean foundStrongRay() {
    return best.hasStrongRay();
  }

  /** Moves the point, unless no progress is possible. */
  private boolean advance(SdpPoint point) {
    Cone[] cones = system.cones();
    for (int b = 0; b < cones.length; b++) {
      if (!cones[b].rescale(point.x[b], point.z[b])) {
        return retreat(point);
      }
    }
    if (!system.factor(point, residuals)) {
      return false;
    }
    rule.find(residuals, step);
    taken = 1;
    if (!(Math.max(rule.primalLength, rule.dualLength) > SHORTEST_STEP)) {
      return false;
    }
    point.move(rule.primalLength, rule.dualLength, step);
    return true;
  }

  /** Takes back half of a step that rounding has carried out of the cone. */
  private boolean retreat(SdpPoint point) {
    if (taken < 0.1) {
      return false;
    }
    taken /= 2;
    point.move(-taken * rule.primalLength, -taken * rule.dualLength, step);
    return true;
  }
}
