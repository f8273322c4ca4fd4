package dev.starris.datasets.fading;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Where a user stands in one realization, and how one surface sees it.
 *
 * @param metres from the surface
 * @param across the cosine between the surface's rows and the direction from it to the user
 * @param up the same for its columns
 */
record UserPlace(Position position, double metres, double across, double up) {
  /** As the first surface sees it. */
  static UserPlace draw(Scene scene, int user, UniformRandomProvider random) {
    UserArea area = scene.users().get(user);
    SurfacePlace surface = scene.surfaces().get(0);
    return area instanceof UserArea.Disc disc
        ? seen(inDisc(disc, random), surface)
        : onHalfCircle(
            ((UserArea.HalfCircle) area).radius(), surface, scene.isTowardsLargerY(user), random);
  }

  static UserPlace seen(Position position, SurfacePlace surface) {
    double metres = Math.max(surface.centre().distanceTo(position), Scene.MIN_DISTANCE);
    Position step = position.minus(surface.centre());
    return new UserPlace(
        position, metres, step.dot(surface.across()) / metres, step.dot(surface.up()) / metres);
  }

  private static UserPlace onHalfCircle(
      double radius, SurfacePlace surface, boolean inFront, UniformRandomProvider random) {
    double cosine = StrictMath.cos(Math.PI * random.nextDouble());
    double sine = (inFront ? 1 : -1) * Math.sqrt(1 - cosine * cosine);
    Position position =
        surface
            .centre()
            .moved(radius * cosine, surface.across())
            .moved(radius * sine, surface.ahead());
    return new UserPlace(position, radius, cosine, sine * surface.ahead().dot(surface.up()));
  }

  private static Position inDisc(UserArea.Disc disc, UniformRandomProvider random) {
    double radius = disc.radius() * Math.sqrt(random.nextDouble());
    double angle = 2 * Math.PI * random.nextDouble();
    return new Position(
        disc.centre().x() + radius * StrictMath.cos(angle),
        disc.centre().y() + radius * StrictMath.sin(angle),
        disc.centre().z());
  }
}
