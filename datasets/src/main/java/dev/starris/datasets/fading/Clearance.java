package dev.starris.datasets.fading;

/** How near a user can come to each end of its links, over all places that it may be drawn at. */
public record Clearance(double toSurface, double toBaseStation) {
  public static Clearance of(Scene scene, int user) {
    Position base = scene.baseStation();
    Position surface = scene.surface();
    UserArea area = scene.users().get(user);
    if (area instanceof UserArea.Disc disc) {
      return new Clearance(nearest(disc, surface), nearest(disc, base));
    }
    double radius = ((UserArea.HalfCircle) area).radius();
    double dx = base.x() - surface.x();
    double dy = base.y() - surface.y();
    // From behind a half-circle, one of its ends is nearest.
    boolean facesBase = (dy > 0) == scene.isTowardsLargerY(user);
    double across = facesBase ? Math.hypot(dx, dy) - radius : Math.hypot(Math.abs(dx) - radius, dy);
    return new Clearance(radius, Math.hypot(across, base.z() - surface.z()));
  }

  private static double nearest(UserArea.Disc disc, Position place) {
    Position centre = disc.centre();
    double across = Math.hypot(place.x() - centre.x(), place.y() - centre.y()) - disc.radius();
    return Math.hypot(Math.max(0, across), place.z() - centre.z());
  }
}
