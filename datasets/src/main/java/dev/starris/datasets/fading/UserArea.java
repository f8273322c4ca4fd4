package dev.starris.datasets.fading;

/** Where a user may stand. Each realization draws one place from it. */
public sealed interface UserArea {
  /** A horizontal half-circle on the user's side of the surface, which moves with the surface. */
  record HalfCircle(double radius) implements UserArea {}

  /**
   * A horizontal disc that is fixed in space. With a radius of 0, the user stands at its centre.
   *
   * @param number tells the user from the others, from 0. It chooses the user's random draws, which
   *     therefore stay the same on either side of the surface.
   */
  record Disc(Position centre, double radius, int number) implements UserArea {}
}
