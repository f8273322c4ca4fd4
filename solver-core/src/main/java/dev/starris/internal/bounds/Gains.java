package dev.starris.internal.bounds;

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
}
