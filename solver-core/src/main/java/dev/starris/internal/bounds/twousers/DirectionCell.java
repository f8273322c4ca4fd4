package dev.starris.internal.bounds.twousers;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A set of directions for a channel h of two antennas. Up to its phase, a direction is the point n
 * = (2 Re h₀h̄₁, 2 Im h₀h̄₁, |h₀|² − |h₁|²) / ‖h‖² of the Bloch sphere, and a cell is a triangle
 * there. All that a bound uses is the cap around it, n · centre ≥ cosine, which is a Hermitian form
 * in h. A mixture of different directions lies inside the sphere, so small caps exclude it.
 */
record DirectionCell(Vector a, Vector b, Vector c, Vector centre, double cosine) {
  /** A point or direction in the space of the sphere. */
  record Vector(double x, double y, double z) {
    double dot(Vector other) {
      return x * other.x + y * other.y + z * other.z;
    }

    Vector plus(double factor, Vector other) {
      return new Vector(x + factor * other.x, y + factor * other.y, z + factor * other.z);
    }

    Vector cross(Vector other) {
      return new Vector(
          y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    Vector scaledTo(double length) {
      double factor = length / Math.sqrt(dot(this));
      return new Vector(factor * x, factor * y, factor * z);
    }
  }

  /** The eight faces of an octahedron, one of which has the given direction at its centre. */
  static List<DirectionCell> all(Vector direction) {
    Vector up = direction.scaledTo(1);
    Vector any = Math.abs(up.x) < 0.5 ? new Vector(1, 0, 0) : new Vector(0, 1, 0);
    Vector east = up.cross(any).scaledTo(1);
    Vector north = up.cross(east);
    Vector mean = up.scaledTo(Math.sqrt(1.0 / 3));
    Vector behind = mean.plus(-Math.sqrt(1.0 / 6), east);
    Vector first = mean.plus(Math.sqrt(2.0 / 3), east);
    Vector second = behind.plus(Math.sqrt(0.5), north);
    Vector third = behind.plus(-Math.sqrt(0.5), north);
    return IntStream.range(0, 8)
        .mapToObj(
            signs ->
                of(
                    first.scaledTo(1 - 2 * (signs & 1)),
                    second.scaledTo(1 - (signs & 2)),
                    third.scaledTo(1 - (signs & 4) / 2.0)))
        .toList();
  }

  /** The four triangles between the corners and the middles of the edges. */
  List<DirectionCell> quarters() {
    Vector ab = a.plus(1, b).scaledTo(1);
    Vector bc = b.plus(1, c).scaledTo(1);
    Vector ca = c.plus(1, a).scaledTo(1);
    return List.of(of(ab, bc, ca), of(a, ab, ca), of(b, bc, ab), of(c, ca, bc));
  }

  private static DirectionCell of(Vector a, Vector b, Vector c) {
    Vector normal = b.plus(-1, a).cross(c.plus(-1, a));
    Vector centre = normal.scaledTo(normal.dot(a) > 0 ? 1 : -1);
    double cosine = Math.min(centre.dot(a), Math.min(centre.dot(b), centre.dot(c)));
    // The margin closes the gaps that rounding leaves between cells.
    return new DirectionCell(a, b, c, centre, cosine - 1e-12);
  }
}
