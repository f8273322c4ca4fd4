package dev.starris.internal.optim;

import java.util.function.DoubleUnaryOperator;

/**
 * Finds the root of a function whose slope is at least 1, and which may be +∞ beyond some point.
 * Any finite value then brackets the root, and secant steps are kept inside that bracket.
 */
public final class SecantRoot {
  private static final int MAX_STEPS = 120;

  /** After so many steps, every other one halves the bracket. */
  private static final int FREE_STEPS = 6;

  private double slope = 1;

  /** Forgets the slope, which otherwise guides the first step of the next search. */
  public void restart() {
    slope = 1;
  }

  /** The slope of the last secant. */
  public double slope() {
    return slope;
  }

  /**
   * A point where the value is within the tolerance of 0, or else the greatest point found where it
   * is negative. The search stays between the limits, and gives the lower one if all values are
   * positive.
   */
  public double find(
      DoubleUnaryOperator function, double start, double least, double most, double tolerance) {
    double low = least;
    double high = most;
    double x = start;
    double lastX = Double.NaN;
    double lastY = Double.NaN;
    for (int step = 0; step < MAX_STEPS; step++) {
      double y = function.applyAsDouble(x);
      if (Math.abs(y) <= tolerance) {
        return x;
      }
      boolean finite = Double.isFinite(y);
      if (y < 0) {
        low = x;
        high = Math.min(high, x - y);
      } else {
        high = x;
        low = finite ? Math.max(low, x - y) : low;
      }
      double secant = (y - lastY) / (x - lastX);
      slope = Double.isFinite(secant) ? Math.max(1, secant) : slope;
      double next = x - y / slope;
      if (!(next >= low && next <= high) || next == x || (step > FREE_STEPS && step % 2 == 0)) {
        next = (low + high) / 2;
      }
      if (!(high - low > 4 * Math.ulp(x))) {
        break;
      }
      if (finite) {
        lastX = x;
        lastY = y;
      }
      x = next;
    }
    return Math.min(low, high);
  }
}
