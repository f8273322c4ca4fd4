package dev.starris.internal.bounds.twousers;

/** A point or direction in the space of a = ‖h_t‖², b = ‖h_r‖² and δ = √(a b − |h_t h_r^H|²). */
record Gains(double a, double b, double delta) {
  double dot(Gains other) {
    return a * other.a + b * other.b + delta * other.delta;
  }

  Gains times(double factor) {
    return new Gains(factor * a, factor * b, factor * delta);
  }

  /** The point so far along the way to another. */
  Gains towards(Gains other, double share) {
    return new Gains(
        a + share * (other.a - a),
        b + share * (other.b - b),
        delta + share * (other.delta - delta));
  }

  Gains minus(Gains other) {
    return new Gains(a - other.a, b - other.b, delta - other.delta);
  }

  Gains unit() {
    return times(1 / Math.sqrt(dot(this)));
  }

  /** Whether this is clearly outside the cone δ² ≤ a b, in which all channels lie. */
  boolean isImpossible() {
    return delta * delta > 1.01 * a * b;
  }

  /** The outward normal of that cone's tangent plane, 2 δ ≤ k a + b / k, nearest to this point. */
  Gains towardsImpossible() {
    double half = Math.abs(a - b) / 2;
    double k = delta / (half + Math.sqrt(half * half + delta * delta));
    return a > b ? new Gains(-k, -1 / k, 2) : new Gains(-1 / k, -k, 2);
  }

  boolean isOrigin() {
    return a + b + delta == 0;
  }
}
