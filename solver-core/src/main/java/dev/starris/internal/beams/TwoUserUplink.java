package dev.starris.internal.beams;

/**
 * The least unicast power for two users with gains a and b, whose channels' angle has the squared
 * sine s. By uplink-downlink duality it is x/a + y/b, where x (1 + s y) = γ_0 (1 + y) and y (1 + s
 * x) = γ_1 (1 + x).
 */
public final class TwoUserUplink {
  private double byA;
  private double byB;
  private double bySine;

  /** The power or +∞, leaving its partial derivatives behind. */
  public double power(double[] targets, double a, double b, double s) {
    double first = targets[0];
    double second = targets[1];
    double slack = 1 - first * second;
    double skew = s * (second - first);
    double root =
        Math.sqrt((slack + skew) * (slack + skew) + 4 * s * first * (1 + second) * (1 + second));
    if (s == 0 && slack <= 0) {
      return Double.POSITIVE_INFINITY;
    }
    double x = positiveRoot(s * (1 + second), slack + skew, first * (1 + second), root);
    double y = positiveRoot(s * (1 + first), slack - skew, second * (1 + first), root);
    byA = -x / (a * a);
    byB = -y / (b * b);
    bySine = -x * y / root * ((1 + first) / a + (1 + second) / b);
    return x / a + y / b;
  }

  public double byA() {
    return byA;
  }

  public double byB() {
    return byB;
  }

  public double bySine() {
    return bySine;
  }

  /**
   * Of square·x² + linear·x = constant, without cancellation. Both users share the discriminant.
   */
  private static double positiveRoot(double square, double linear, double constant, double root) {
    return linear > 0 ? 2 * constant / (linear + root) : (root - linear) / (2 * square);
  }
}
