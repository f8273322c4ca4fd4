package dev.starris.datasets.fading;

/**
 * Where one surface stands, and how it is turned. Unturned, its rows lie along x and are stacked
 * along z, and its front faces the larger y.
 *
 * @param azimuth the degrees by which it is turned anticlockwise, seen from above
 * @param tilt the degrees by which its front then looks upwards; at 90 it lies flat
 */
public record SurfacePlace(Position centre, int elements, double azimuth, double tilt) {
  public SurfacePlace {
    if (elements < 1) {
      throw new IllegalArgumentException("each surface needs an element: give more elements");
    }
  }

  /** How far a place lies in front of the surface's plane. Behind it, this is negative. */
  public double depthOf(Position place) {
    return place.minus(centre).dot(normal());
  }

  /** By how much the depth can differ from that of its centre within a horizontal disc. */
  public double depthWithin(UserArea.Disc disc) {
    return disc.radius() * cos(tilt);
  }

  /** Whether the surface's plane lies between two places. */
  public boolean parts(Position one, Position other) {
    return (depthOf(one) > 0) != (depthOf(other) > 0);
  }

  /** The direction of a row. */
  Position across() {
    return new Position(cos(azimuth), sin(azimuth), 0);
  }

  /** The direction from one row to the next. */
  Position up() {
    return new Position(sin(azimuth) * sin(tilt), -cos(azimuth) * sin(tilt), cos(tilt));
  }

  /** The horizontal direction in which the front faces. */
  Position ahead() {
    return new Position(-sin(azimuth), cos(azimuth), 0);
  }

  private Position normal() {
    return new Position(-sin(azimuth) * cos(tilt), cos(azimuth) * cos(tilt), sin(tilt));
  }

  private static double sin(double degrees) {
    return StrictMath.sin(StrictMath.toRadians(degrees));
  }

  private static double cos(double degrees) {
    return StrictMath.cos(StrictMath.toRadians(degrees));
  }
}
