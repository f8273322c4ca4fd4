package dev.starris.jobs.study;

import dev.starris.datasets.fading.Clearance;
import dev.starris.datasets.fading.Link;
import dev.starris.datasets.fading.Scene;
import dev.starris.datasets.fading.Span;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Notices links that can be shorter than the path-loss law's reference distance of 1 m. Below it,
 * the law's gain grows without limit, which no real link's does.
 */
final class DistanceCheck {
  /** One metre, less the rounding of coordinates. */
  private static final double SHORTEST_METRES = 1 - 1e-9;

  private record Hop(
      String subject, Function<Scene, Optional<Link>> link, ToDoubleFunction<Scene> leastMetres) {
    Stream<String> warning(List<Scene> scenes) {
      double[] tooShort =
          scenes.stream()
              // Under the exponent 0, the distance plays no part.
              .filter(scene -> link.apply(scene).filter(law -> law.exponent() > 0).isPresent())
              .mapToDouble(leastMetres)
              .filter(metres -> metres < SHORTEST_METRES)
              .toArray();
      return DoubleStream.of(tooShort).min().stream()
          .mapToObj(
              least ->
                  String.format(
                      Locale.ROOT,
                      "%s at %,d of %,d points, down to a distance of %.2f m. The path-loss law"
                          + " holds only from 1 m on, so those results are too good: move them"
                          + " apart, or give them different heights",
                      subject,
                      tooShort.length,
                      scenes.size(),
                      Math.floor(100 * least + 1e-9) / 100));
    }
  }

  private static final List<Hop> HOPS =
      List.of(
          new Hop(
              "the surface is too near the base station",
              scene -> Optional.of(scene.toSurface()),
              scene ->
                  Span.toSurfaces(scene).stream()
                      .mapToDouble(Span::leastMetres)
                      .min()
                      .orElseThrow()),
          new Hop(
              "a user can be too near the surface",
              scene -> Optional.of(scene.toUsers()),
              scene -> nearestUser(scene, Clearance::toSurface)),
          new Hop(
              "a user with a direct link can be too near the base station",
              Scene::direct,
              scene -> nearestUser(scene, Clearance::toBaseStation)));

  private DistanceCheck() {}

  static Stream<String> warnings(List<Point> points) {
    List<Scene> scenes = points.stream().flatMap(point -> point.scene().stream()).toList();
    return Stream.concat(
        HOPS.stream().flatMap(hop -> hop.warning(scenes)), UrbanLawCheck.warnings(scenes));
  }

  private static double nearestUser(Scene scene, ToDoubleFunction<Clearance> metres) {
    return IntStream.range(0, scene.users().size())
        .mapToObj(user -> Clearance.of(scene, user))
        .mapToDouble(metres)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
