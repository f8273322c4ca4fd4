package dev.starris.datasets.fading;

/**
 * How near a user can come to the nearest surface and to the base station, over all places that it
 * may be drawn at.
 */
public record Clearance(double toSurface, double toBaseStation) {
  public static Clearance of(Scene scene, int user) {
    return new Clearance(
        scene.surfaces().stream()
            .mapToDouble(surface -> Span.toUser(scene, surface.centre(), user).leastMetres())
            .min()
            .orElseThrow(),
        Span.toUser(scene, scene.baseStation(), user).leastMetres());
  }
}
