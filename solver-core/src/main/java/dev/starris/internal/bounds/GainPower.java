package dev.starris.internal.bounds;

import dev.starris.internal.beams.TwoUserUplink;

/**
 * The two-user unicast power as a function of the gains, each in a unit of its own, and a bound on
 * it over a polytope.
 *
 * <p>Uplink powers λ must meet λ₀ (a + λ₁ δ²) ≥ γ₀ (1 + λ₁ b) and its mirror image. Adding these
 * with weights ν and 1 relaxes them to λ₀ A + λ₁ B + (ν + 1) λ₀ λ₁ δ² ≥ Γ, with A = (ν − γ₁) a, B =
 * (1 − ν γ₀) b and Γ = ν γ₀ + γ₁. The left side is convex in the gains, so the relaxed power is
 * least at a vertex.
 */
final class GainPower {
  private static final int BISECTIONS = 22;
  private static final double WEIGHT_RANGE = 1e6;

  /** The true power is needed only for guidance, so it is taken a little off the axes. */
  private static final double LEAST_GAIN = 1e-6;

  private final TwoUserUplink uplink = new TwoUserUplink();
  private final double[] targets;
  private final double unitA;
  private final double unitB;

  /** Whether the relaxed optimum last found serves user 0 worse than user 1. */
  private boolean firstFallsShort;

  GainPower(double[] targets, double unitA, double unitB) {
    this.targets = targets;
    this.unitA = unitA;
    this.unitB = unitB;
  }

  double at(Gains point) {
    double a = Math.max(point.a(), LEAST_GAIN);
    double b = Math.max(point.b(), LEAST_GAIN);
    return uplink.power(targets, unitA * a, unitB * b, point.delta() * point.delta() / (a * b));
  }

  /** The unit direction in which the power falls fastest. */
  Gains downhill(Gains point) {
    at(point);
    double a = Math.max(point.a(), LEAST_GAIN);
    double b = Math.max(point.b(), LEAST_GAIN);
    double byDelta = uplink.bySine() * point.delta() / (a * b);
    Gains slope =
        new Gains(
            uplink.byA() * unitA - byDelta * point.delta() / a,
            uplink.byB() * unitB - byDelta * point.delta() / b,
            2 * byDelta);
    return slope.times(-1 / Math.sqrt(slope.dot(slope)));
  }

  /** No point of the polytope needs less. The search for the best ν ends at {@code enough}. */
  double leastOver(Polytope polytope, double enough) {
    double low = unitB / unitA / WEIGHT_RANGE;
    double high = unitB / unitA * WEIGHT_RANGE;
    double best = 0;
    for (int i = 0; i < BISECTIONS && best < enough; i++) {
      double weight = Math.sqrt(low * high);
      double least = Double.POSITIVE_INFINITY;
      boolean raise = false;
      for (Polytope.Vertex vertex : polytope.vertices()) {
        double power = relaxed(vertex.point(), weight);
        if (!(power >= least)) {
          least = power > 0 ? power : 0;
          raise = firstFallsShort;
        }
      }
      best = Math.max(best, least);
      low = raise ? weight : low;
      high = raise ? high : weight;
    }
    return best;
  }

  private double relaxed(Gains point, double weight) {
    double a = unitA * point.a();
    double b = unitB * point.b();
    double determinant = unitA * unitB * point.delta() * point.delta();
    double square = (weight + 1) * determinant;
    double first = (weight - targets[1]) * a;
    double second = (1 - weight * targets[0]) * b;
    double needed = weight * targets[0] + targets[1];
    double larger = Math.max(first, second);
    if (larger > 0 && needed * square <= larger * Math.abs(first - second)) {
      // One user alone gets power.
      firstFallsShort = second > first;
      return needed / larger;
    }
    if (square == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double root = Math.sqrt(needed * square + first * second);
    double firstPower = rootLess(root, second, first, needed, square);
    double secondPower = rootLess(root, first, second, needed, square);
    firstFallsShort =
        firstPower * (a + secondPower * determinant) < targets[0] * (1 + secondPower * b);
    return firstPower + secondPower;
  }

  /** (root − own) / square, without cancellation. */
  private static double rootLess(
      double root, double own, double other, double needed, double square) {
    return own > 0 ? (needed + own * (other - own) / square) / (root + own) : (root - own) / square;
  }
}
