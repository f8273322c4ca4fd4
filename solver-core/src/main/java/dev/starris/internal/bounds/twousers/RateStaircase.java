package dev.starris.internal.bounds.twousers;

import dev.starris.internal.objective.Limits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A bound on two users' weighted sum rate, by polyblock approximation (Tuy, SIAM J. Optim. 11(2),
 * 2000). All SINR pairs within the budget lie under a staircase. A bound L on the power at some
 * targets γ shows that nothing above γ · max(1, budget / L) is in reach, which cuts a notch into
 * the best corner.
 */
final class RateStaircase {
  /** The search ends this near to the design's rate. */
  private static final double CLOSE_ENOUGH = 9e-4;

  /** Cuts are dear, so they are limited for each notch and on average. */
  private static final int CUTS_PER_NOTCH = 2;

  private static final int NOTCHES_PER_CUT = 3;
  private static final int BISECTIONS = 30;

  /** A notch is moved inwards while its power exceeds the budget by this share. */
  private static final double SPARE = 0.01;

  private static final int DEEPENINGS = 8;
  private static final double DEEPEST_STEP = 0.05;

  private record Corner(double first, double second, double rate) {}

  private final GainRelaxation relaxation;
  private final double unitA;
  private final double unitB;
  private final double[] weights;
  private final double budget;
  private final List<Corner> corners = new ArrayList<>();
  private Polytope polytope;
  private int cutsLeft;

  RateStaircase(
      GainRelaxation relaxation,
      Polytope box,
      double unitA,
      double unitB,
      double[] weights,
      double budget) {
    this.relaxation = relaxation;
    this.polytope = box;
    this.unitA = unitA;
    this.unitB = unitB;
    this.weights = weights;
    this.budget = budget;
  }

  /** The bound in nats after at most so many notches, given a rate that some design reaches. */
  double lower(double reached, int notches) {
    cutsLeft = notches / NOTCHES_PER_CUT;
    corners.add(
        corner(
            budget * unitA * extent(new Gains(1, 0, 0)),
            budget * unitB * extent(new Gains(0, 1, 0))));
    for (int notch = 0; notch < notches && best().rate > reached * (1 + CLOSE_ENOUGH); notch++) {
      if (!cutInto(best(), reached)) {
        break;
      }
    }
    return best().rate;
  }

  private double extent(Gains axis) {
    relaxation.farthest(axis);
    double limit = relaxation.limit(axis);
    polytope = polytope.clip(axis, limit);
    return limit;
  }

  /**
   * Tries the point of the corner's ray that has the design's rate; false if that shows nothing.
   */
  private boolean cutInto(Corner corner, double reached) {
    double low = 0;
    double high = 1;
    for (int i = 0; i < BISECTIONS && high - low > 1e-3 * high; i++) {
      double middle = (low + high) / 2;
      boolean above = corner(middle * corner.first, middle * corner.second).rate > reached;
      low = above ? low : middle;
      high = above ? middle : high;
    }
    double least = leastPower(corner, high, Math.min(CUTS_PER_NOTCH, cutsLeft));
    // Far from the optimum, what is known already allows a deeper notch.
    for (int step = 0; step < DEEPENINGS && least > budget * (1 + SPARE); step++) {
      double lower = high * Math.max(DEEPEST_STEP, budget / least);
      double atLower = leastPower(corner, lower, 0);
      if (!(lower * Math.max(1, budget / atLower) < high)) {
        break;
      }
      high = lower;
      least = atLower;
    }
    double share = high * Math.max(1, budget / least);
    if (!(share < 1 - 1e-4)) {
      return false;
    }
    notch(share * corner.first, share * corner.second);
    return true;
  }

  /** A bound on the power for a share of a corner's SINRs, after at most so many more cuts. */
  private double leastPower(Corner corner, double share, int cuts) {
    double[] targets = {share * corner.first, share * corner.second};
    GainPower power = new GainPower(targets, unitA, unitB);
    GainRegion region = new GainRegion(relaxation, polytope, power, budget);
    double refined = region.refine(cuts);
    polytope = region.clip(polytope);
    cutsLeft -= region.probes();
    // A region stops at the budget, but how far the power lies above it matters here.
    return power.leastOver(polytope, refined, Double.POSITIVE_INFINITY).bound() * Limits.SAFETY;
  }

  /** Of the corners above this point, only what reaches farthest along each axis is left. */
  private void notch(double first, double second) {
    double farthestFirst = 0;
    double farthestSecond = 0;
    for (Corner corner : corners) {
      if (corner.first > first && corner.second > second) {
        farthestFirst = Math.max(farthestFirst, corner.first);
        farthestSecond = Math.max(farthestSecond, corner.second);
      }
    }
    corners.removeIf(corner -> corner.first > first && corner.second > second);
    corners.add(corner(farthestFirst, second));
    corners.add(corner(first, farthestSecond));
  }

  private Corner best() {
    return corners.stream().max(Comparator.comparingDouble(Corner::rate)).orElseThrow();
  }

  private Corner corner(double first, double second) {
    return new Corner(
        first,
        second,
        weights[0] * StrictMath.log1p(first) + weights[1] * StrictMath.log1p(second));
  }
}
