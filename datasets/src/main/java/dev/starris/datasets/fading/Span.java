package dev.starris.datasets.fading;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ground distances that a link can have, wherever its user is drawn, and its ends' heights. */
public record Span(double leastGround, double mostGround, double fromZ, double toZ) {
  public static List<Span> toSurfaces(Scene scene) {
    return scene.surfaces().stream()
        .map(surface -> toDisc(scene.baseStation(), surface.centre(), 0))
        .toList();
  }

  public static List<Span> fromSurfaces(Scene scene) {
    return scene.surfaces().stream().flatMap(surface -> toUsers(scene, surface.centre())).toList();
  }

  public static List<Span> direct(Scene scene) {
    return toUsers(scene, scene.baseStation()).toList();
  }

  /** The length of the link at its shortest. */
  public double leastMetres() {
    return Math.hypot(leastGround, toZ - fromZ);
  }

  private static Span toUser(Scene scene, Position from, int user) {
    UserArea area = scene.users().get(user);
    if (area instanceof UserArea.Disc disc) {
      return toDisc(from, disc.centre(), disc.radius());
    }
    double radius = ((UserArea.HalfCircle) area).radius();
    SurfacePlace surface = scene.surfaces().get(0);
    Position step = from.minus(surface.centre());
    double aside = Math.abs(step.dot(surface.across()));
    double ahead = step.dot(surface.ahead());
    double toCentre = Math.hypot(aside, ahead);
    // From behind a half-circle, one of its ends is nearest, and from before it the other is
    // farthest.
    boolean faces = (ahead > 0) == scene.isTowardsLargerY(user);
    return new Span(
        faces ? Math.abs(toCentre - radius) : Math.hypot(aside - radius, ahead),
        faces ? Math.hypot(aside + radius, ahead) : toCentre + radius,
        from.z(),
        surface.centre().z());
  }

  private static Stream<Span> toUsers(Scene scene, Position from) {
    return IntStream.range(0, scene.users().size()).mapToObj(user -> toUser(scene, from, user));
  }

  private static Span toDisc(Position from, Position centre, double radius) {
    double ground = from.groundDistanceTo(centre);
    return new Span(Math.max(0, ground - radius), ground + radius, from.z(), centre.z());
  }
}
