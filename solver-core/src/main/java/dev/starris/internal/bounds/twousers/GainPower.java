package dev.starris.internal.bounds.twousers;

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
  private static final int BISECTIONS = 6;

  /**
   * What is known of the power over a polytope.
   *
   * @param bound no point needs less
   * @param vertex the vertex that needs the least
   * @param atVertex its power
   * @param culprit the vertex that holds the bound down
   * @param rival a vertex that wants ν to move the other way
   */
  record Least(double bound, Gains vertex, double atVertex, Gains culprit, Gains rival) {
    private static final Gains ANY = new Gains(1, 1, 1);
    static final Least UNKNOWN = new Least(0, ANY, Double.POSITIVE_INFINITY, ANY, ANY);

    /** The normal of a plane through the origin that parts the culprit from its rival. */
    Gains divide() {
      return culprit.unit().minus(rival.unit());
    }
  }

  /** The true power is needed only for guidance, so it is taken a little off the axes. */
  private static final double LEAST_GAIN = 1e-6;

  private final TwoUserUplink uplink = new TwoUserUplink();
  private final double[] targets;
  private final double unitA;
  private final double unitB;

  private double lastA;
  private double lastB;
  private double lastDelta;

  /** Whether the relaxed optimum last found serves user 0 worse than user 1. */
  private boolean firstFallsShort;

  /** The vertex of the least relaxed power last found, and whether a greater ν would raise it. */
  private Gains weakest = Least.UNKNOWN.vertex;

  private boolean weakestWantsMore;

  GainPower(double[] targets, double unitA, double unitB) {
    this.targets = targets;
    this.unitA = unitA;
    this.unitB = unitB;
  }

  double at(Gains point) {
    lastA = Math.max(point.a(), LEAST_GAIN);
    lastB = Math.max(point.b(), LEAST_GAIN);
    lastDelta = point.delta();
    return uplink.power(
        targets, unitA * lastA, unitB * lastB, lastDelta * lastDelta / (lastA * lastB));
  }

  /** The power's slope at the last point. */
  Gains lastSlope() {
    double byDelta = uplink.bySine() * lastDelta / (lastA * lastB);
    return new Gains(
        uplink.byA() * unitA - byDelta * lastDelta / lastA,
        uplink.byB() * unitB - byDelta * lastDelta / lastB,
        2 * byDelta);
  }

  /** The unit direction in which the power falls fastest. */
  Gains downhill(Gains point) {
    at(point);
    return lastSlope().unit().times(-1);
  }

  /**
   * Bounds a polytope, whose bound is {@code known} at least and need not exceed {@code enough}.
   */
  Least leastOver(Polytope polytope, double known, double enough) {
    Gains cheapest = Least.UNKNOWN.vertex;
    double atCheapest = Double.POSITIVE_INFINITY;
    for (Polytope.Vertex vertex : polytope.vertices()) {
      double power = vertex.point().isOrigin() ? Double.POSITIVE_INFINITY : at(vertex.point());
      if (power < atCheapest) {
        atCheapest = power;
        cheapest = vertex.point();
      }
    }
    double goal = Math.min(enough, atCheapest * (1 - 1e-5));
    // The best ν lies between those of two vertices that pull it opposite ways.
    double near = exactWeight(cheapest);
    double bound = Math.max(known, leastRelaxed(polytope, near));
    Gains nearVertex = cheapest;
    Gains farVertex = weakest;
    boolean farIsHigher = weakestWantsMore;
    double far = bound < goal ? exactWeight(farVertex) : near;
    for (int i = 0; i < BISECTIONS && bound < goal; i++) {
      double weight = Math.sqrt(near * far);
      bound = Math.max(bound, leastRelaxed(polytope, weight));
      if (weakestWantsMore == farIsHigher) {
        near = weight;
        farVertex = weakest;
      } else {
        far = weight;
        nearVertex = weakest;
      }
    }
    return new Least(
        bound,
        cheapest,
        atCheapest,
        farVertex,
        nearVertex.equals(farVertex) ? cheapest : nearVertex);
  }

  /** The ν with which the relaxed power at a point is the true one: the multipliers' ratio. */
  private double exactWeight(Gains point) {
    boolean feasible = at(point) < Double.POSITIVE_INFINITY;
    double a = unitA * lastA;
    double b = unitB * lastB;
    // A user's uplink power is its gain times the power's fall with that gain.
    double difference = feasible ? b * uplink.byB() - a * uplink.byA() : 0;
    double skew = difference * unitA * unitB * lastDelta * lastDelta;
    double weight = (b + targets[1] * a + skew) / (a + targets[0] * b - skew);
    return weight > 0 && weight < Double.POSITIVE_INFINITY ? weight : 1;
  }

  private double leastRelaxed(Polytope polytope, double weight) {
    double least = Double.POSITIVE_INFINITY;
    for (Polytope.Vertex vertex : polytope.vertices()) {
      double power = relaxed(vertex.point(), weight);
      if (!(power >= least)) {
        least = power > 0 ? power : 0;
        weakest = vertex.point();
        weakestWantsMore = firstFallsShort;
      }
    }
    return least;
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
