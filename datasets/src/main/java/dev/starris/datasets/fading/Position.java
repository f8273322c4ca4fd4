package dev.starris.datasets.fading;

/** A place in metres, or the step from one place to another. */
public record Position(double x, double y, double z) {
  public double distanceTo(Position other) {
    Position step = other.minus(this);
    return Math.sqrt(step.dot(step));
  }

  /** The distance as a map shows it. */
  double groundDistanceTo(Position other) {
    return StrictMath.hypot(other.x - x, other.y - y);
  }

  Position minus(Position other) {
    return new Position(x - other.x, y - other.y, z - other.z);
  }

  Position moved(double metres, Position direction) {
    return new Position(
        x + metres * direction.x, y + metres * direction.y, z + metres * direction.z);
  }

  double dot(Position other) {
    return x * other.x + y * other.y + z * other.z;
  }
}
