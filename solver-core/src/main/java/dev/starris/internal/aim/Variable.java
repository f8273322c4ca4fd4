package dev.starris.internal.aim;

/**
 * A value with limits, as a smooth function of a number x that has none. The value is at a limit
 * where x is at a fold, so a descent can reach the limit without a constraint.
 */
public abstract class Variable implements Step {
  /** So near a fold the slope in x is too small to lead away from it. */
  private static final double STUCK = 0.1;

  public double x;
  public double slope;

  /** Of the value in x. */
  double derivative;

  /** From x to the nearest fold. */
  abstract double fromFold();

  @Override
  public final void pullBack(double valueSlope) {
    slope = valueSlope * derivative;
  }

  /** Moves x off a fold if the value would rather leave its limit. */
  public final void release() {
    double distance = fromFold();
    if (Math.abs(distance) < STUCK && slope * distance < 0) {
      x += Math.copySign(STUCK, distance) - distance;
    }
  }

  /** A power of at most the budget, which may be +∞. Far below it, x moves its logarithm. */
  public static final class Power extends Variable {
    /** The x at which a start has nearly all of the budget, but is off the fold. */
    private static final double NEARLY_ALL = 0.1;

    public final double budget;

    public Power(double budget) {
      this.budget = budget;
    }

    public void set(double watts) {
      double root = 1 + StrictMath.log(budget / Math.min(watts, budget));
      x =
          Double.isFinite(budget)
              ? Math.max(NEARLY_ALL, Math.sqrt(root * root - 1))
              : StrictMath.log(watts);
    }

    @Override
    public double value() {
      double root = Math.sqrt(1 + x * x);
      boolean limited = Double.isFinite(budget);
      double watts = limited ? budget * StrictMath.exp(1 - root) : StrictMath.exp(x);
      derivative = limited ? -watts * x / root : watts;
      return watts;
    }

    @Override
    double fromFold() {
      return Double.isFinite(budget) ? x : Double.POSITIVE_INFINITY;
    }
  }

  /** x², from which shares of a whole are made. */
  public static final class Square extends Variable {
    @Override
    public double value() {
      derivative = 2 * x;
      return x * x;
    }

    @Override
    public double size(double value) {
      return 0;
    }

    @Override
    double fromFold() {
      return x;
    }
  }

  /** A number between two limits. Over positive decades, x moves its logarithm. */
  public static final class Between extends Variable {
    private final double from;
    private final double to;
    private final boolean geometric;

    public Between(double from, double to) {
      this.from = from;
      this.to = to;
      geometric = from > 0 && to > 100 * from;
    }

    /** Goes this share of the way from the lower limit to the upper. */
    public void setShare(double share) {
      x = StrictMath.asin(2 * Math.max(0.001, Math.min(0.999, share)) - 1);
    }

    public void set(double value) {
      setShare(
          geometric
              ? StrictMath.log(value / from) / StrictMath.log(to / from)
              : (value - from) / (to - from));
    }

    @Override
    public double value() {
      double share = (1 + StrictMath.sin(x)) / 2;
      double span = geometric ? StrictMath.log(to) - StrictMath.log(from) : to - from;
      double value = geometric ? from * StrictMath.exp(span * share) : from + span * share;
      derivative = (geometric ? value : 1) * span * StrictMath.cos(x) / 2;
      return Math.min(value, to);
    }

    @Override
    public double size(double value) {
      // One that can change its sign may just be passing 0. Any other may be held there.
      double least = from < 0 && to > 0 ? 0.01 * (to - from) : 0;
      return Math.max(least, Math.min(Math.abs(value), to - from));
    }

    @Override
    double fromFold() {
      return Math.IEEEremainder(x - Math.PI / 2, Math.PI);
    }
  }
}
