package dev.starris.internal.bounds.twousers;

import java.util.ArrayList;
import java.util.List;

/**
 * A bounded polytope of gains as its vertices, each with a bit for the three planes that meet
 * there. Two vertices are the ends of an edge if they share two planes.
 */
record Polytope(List<Vertex> vertices, long planes) {
  record Vertex(Gains point, long planes) {}

  /** The box from the origin to a corner. */
  static Polytope box(Gains corner) {
    List<Vertex> vertices = new ArrayList<>();
    for (int far = 0; far < 8; far++) {
      Gains point =
          new Gains(
              (far & 1) * corner.a(), ((far >> 1) & 1) * corner.b(), (far >> 2) * corner.delta());
      vertices.add(new Vertex(point, ((long) far << 3) | (~far & 7)));
    }
    return new Polytope(vertices, 0b111_111);
  }

  /** The part where normal · point ≤ limit, or the whole if it has a face for every bit. */
  Polytope clip(Gains normal, double limit) {
    long unused = Long.lowestOneBit(~planes);
    if (unused == 0) {
      return this;
    }
    List<Vertex> kept = new ArrayList<>();
    boolean clipped = false;
    for (Vertex vertex : vertices) {
      double excess = normal.dot(vertex.point) - limit;
      if (!(excess > 0)) {
        kept.add(vertex);
        continue;
      }
      clipped = true;
      for (Vertex neighbour : vertices) {
        long shared = vertex.planes & neighbour.planes;
        double room = limit - normal.dot(neighbour.point);
        if (Long.bitCount(shared) >= 2 && room >= 0) {
          kept.add(
              new Vertex(
                  neighbour.point.towards(vertex.point, room / (room + excess)), shared | unused));
        }
      }
    }
    long faces = 0;
    for (Vertex vertex : kept) {
      faces |= vertex.planes;
    }
    return clipped ? new Polytope(kept, faces) : this;
  }
}
