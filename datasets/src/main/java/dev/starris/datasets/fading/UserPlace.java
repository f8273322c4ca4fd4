package dev.starris.datasets.fading;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Where a user stands in one realization, and how the surface sees it.
 *
 * @param metres from the surface
 * @param alongX the cosine between x and the direction from the surface to the user
 */
record UserPlace(Position position, double metres, double alongX, double alongZ) {
  static UserPlace draw(Scene scene, int user, UniformRandomProvider random) {
    UserArea area = scene.users().get(user);
    return area instanceof UserArea.Disc disc
        ? inDisc(disc, scene.surface(), random)
        : onHalfCircle(
            ((UserArea.HalfCircle) area).radius(),
            scene.surface(),
            scene.isTowardsLargerY(user),
            random);
  }

  private static UserPlace onHalfCircle(
      double radius, Position surface, boolean towardsLargerY, UniformRandomProvider random) {
    double cosine = StrictMath.cos(Math.PI * random.nextDouble());
    double depth = radius * Math.sqrt(1 - cosine * cosine);
    Position position =
        new Position(
            surface.x() + radius * cosine,
            surface.y() + (towardsLargerY ? depth : -depth),
            surface.z());
    return new UserPlace(position, radius, cosine, 0);
  }

  private static UserPlace inDisc(
      UserArea.Disc disc, Position surface, UniformRandomProvider random) {
    double radius = disc.radius() * Math.sqrt(random.nextDouble());
    double angle = 2 * Math.PI * random.nextDouble();
    Position position =
        new Position(
            disc.centre().x() + radius * StrictMath.cos(angle),
            disc.centre().y() + radius * StrictMath.sin(angle),
            disc.centre().z());
    double metres = Math.max(surface.distanceTo(position), Scene.MIN_DISTANCE);
    return new UserPlace(
        position,
        metres,
        (position.x() - surface.x()) / metres,
        (position.z() - surface.z()) / metres);
  }
}
