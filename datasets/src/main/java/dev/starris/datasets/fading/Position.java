package dev.starris.datasets.fading;

/** A place, in metres. */
public record Position(double x, double y, double z) {
  public double distanceTo(Position other) {
    double dx = other.x - x;
    double dy = other.y - y;
    double dz = other.z - z;
    return Math.sqrt(dx * dx + dy * dy + dz * dz);
  }
}
