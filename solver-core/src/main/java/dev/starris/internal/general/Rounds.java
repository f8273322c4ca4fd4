package dev.starris.internal.general;

import dev.starris.internal.aim.Lagrangian;
import dev.starris.model.Design;

/** Takes one start through rounds of descent, between which the Lagrangian is tightened. */
final class Rounds {
  /** Enough to tell one local optimum from another. */
  static final double ROUGH = 1e-4;

  static final double FINE = 1e-8;

  private static final double ROUGH_ERROR = 1e-2;
  private static final int ROUGH_ROUNDS = 6;
  private static final int MAX_CALIBRATIONS = 12;
  private static final int FINE_ROUNDS = 30;

  /** A feasible design this close to the Lagrangian's value is final. Late rounds ask for less. */
  private static final double LAST_GAP = 1e-4;

  /** Below the evaluator's tolerance. */
  private static final double FEASIBLE = 2e-8;

  /** A start whose value, which later rounds only raise, is this far above the best is dropped. */
  private static final double HOPELESS = 0.03;

  /** A round that leaves this share of a violation has not helped. */
  private static final double STALLED = 0.98;

  /** A late round that leaves this share shows that no feasible point is near. */
  private static final double STUCK = 0.8;

  /** Such a start ranks so far behind, so that it never makes a feasible one seem hopeless. */
  private static final double INFEASIBLE = 50;

  private final Position position;
  private final Lagrangian lagrangian;

  /**
   * Whether the last approach ran away from the constraints, to where no penalty leads back. Its
   * first penalty was then too weak.
   */
  boolean trapped;

  Rounds(Position position) {
    this.position = position;
    lagrangian = position.lagrangian;
  }

  /** Gets near a local optimum, unless it becomes clear that this is worse than the best so far. */
  Trial approach(double best) {
    double value = Double.POSITIVE_INFINITY;
    double first = position.violation();
    double last = Double.POSITIVE_INFINITY;
    for (int round = 0; round < ROUGH_ROUNDS; round++) {
      value = position.descend(ROUGH);
      double violation = position.violation();
      trapped = violation > Math.max(ROUGH_ERROR, STALLED * Math.max(first, last));
      boolean stuck = violation > Math.max(ROUGH_ERROR, STUCK * last) && round >= ROUGH_ROUNDS - 2;
      last = violation;
      if (trapped || stuck) {
        return position.trial(value + INFEASIBLE);
      }
      if (!(value < best + HOPELESS) || (lagrangian.isSmooth() && position.calibrated)) {
        break;
      }
      double error = position.tighten();
      if (!position.calibrated) {
        calibrate();
      } else if (error < ROUGH_ERROR) {
        break;
      }
    }
    return position.trial(value);
  }

  /** An objective may start many decades from its optimum, and its scale then follows in steps. */
  private void calibrate() {
    for (int step = 0; !lagrangian.calibrate() && step < MAX_CALIBRATIONS; step++) {
      position.descend(ROUGH);
      position.tighten();
    }
    position.calibrated = true;
  }

  /** The same with the labels free, if the layout has any. */
  Trial approachWithLabels(double best) {
    if (position.hasLabels()) {
      approach(Double.POSITIVE_INFINITY);
      position.searchLabels();
    }
    return approach(best);
  }

  /** Moves onto the optimum, and inside all constraints if it can. */
  Design finish() {
    double tolerance = lagrangian.isSmooth() ? FINE : ROUGH;
    for (int round = 0; round < FINE_ROUNDS; round++) {
      double value = position.descend(tolerance);
      position.value();
      Lagrangian.Standing standing = lagrangian.standing();
      boolean fine = tolerance <= FINE;
      boolean feasible = standing.violation() <= FEASIBLE;
      if (fine
          && feasible
          && standing.cost() - value < LAST_GAP * (1 + round * round / 25.0)
          && round > 0) {
        break;
      }
      if (round >= ROUGH_ROUNDS && !(standing.violation() < ROUGH_ERROR)) {
        break;
      }
      if (round + 1 < FINE_ROUNDS) {
        double error = position.tighten();
        if (fine && !feasible && error < 1e-3) {
          lagrangian.widenMargin();
        }
        tolerance = fine ? Math.max(tolerance / 3, 1e-15) : Math.max(FINE, tolerance / 100);
      }
    }
    if (position.violation() > FEASIBLE) {
      restoreFeasibility();
    }
    return position.design();
  }

  /** A design that is not the best is better than none. */
  private void restoreFeasibility() {
    lagrangian.seek(Lagrangian.Quest.FEASIBILITY);
    lagrangian.restart(true);
    for (int round = 0; round < ROUGH_ROUNDS && position.violation() > FEASIBLE; round++) {
      lagrangian.widenMargin();
      position.descend(1e-14);
      position.tighten();
    }
    lagrangian.seek(Lagrangian.Quest.OPTIMUM);
  }
}
