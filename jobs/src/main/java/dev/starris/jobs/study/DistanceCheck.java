package dev.starris.jobs.study;

import dev.starris.datasets.fading.Link;
import dev.starris.datasets.fading.Scene;
import dev.starris.datasets.fading.Span;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Notices links whose lengths and heights lie where their path-loss law does not hold. */
final class DistanceCheck {
  /** Below one metre, less the rounding of coordinates, a law's gain grows without limit. */
  private static final double SHORTEST_METRES = 1 - 1e-9;

  private record Hop(
      String subject,
      LinkKeys keys,
      Function<Scene, Optional<Link>> link,
      Function<Scene, List<Span>> spans) {
    Stream<String> tooShort(List<Scene> scenes) {
      double[] tooShort =
          scenes.stream()
              // Under the exponent 0, the distance plays no part.
              .filter(scene -> link.apply(scene).filter(law -> law.exponent() > 0).isPresent())
              .flatMapToDouble(
                  scene ->
                      spans.apply(scene).stream().mapToDouble(Span::leastMetres).min().stream())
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

    Stream<String> extrapolated(List<Scene> scenes) {
      List<List<String>> doubts =
          scenes.stream().map(this::urbanDoubts).filter(found -> !found.isEmpty()).toList();
      String ranges =
          doubts.stream()
              .flatMap(List::stream)
              .distinct()
              .collect(Collectors.joining(", and with "));
      return doubts.isEmpty()
          ? Stream.empty()
          : Stream.of(
              String.format(
                  Locale.ROOT,
                  "%s is extrapolated at %,d of %,d points. It was measured with %s: change the scene, or say so with your results",
                  keys.law().name(),
                  doubts.size(),
                  scenes.size(),
                  ranges));
    }

    private List<String> urbanDoubts(Scene scene) {
      return link.apply(scene).flatMap(Link::urban).stream()
          .flatMap(
              urban ->
                  spans.apply(scene).stream()
                      .flatMap(span -> urban.doubts(span, scene.waves().carrierHertz()).stream()))
          .toList();
    }
  }

  private static final List<Hop> HOPS =
      List.of(
          new Hop(
              "the surface is too near the base station",
              FadingKeys.TO_SURFACE,
              scene -> Optional.of(scene.toSurface()),
              Span::toSurfaces),
          new Hop(
              "a user can be too near the surface",
              FadingKeys.TO_USERS,
              scene -> Optional.of(scene.toUsers()),
              Span::fromSurfaces),
          new Hop(
              "a user with a direct link can be too near the base station",
              FadingKeys.DIRECT,
              Scene::direct,
              Span::direct));

  private DistanceCheck() {}

  static Stream<String> warnings(List<Point> points) {
    List<Scene> scenes = points.stream().flatMap(point -> point.scene().stream()).toList();
    return HOPS.stream()
        .flatMap(hop -> Stream.concat(hop.tooShort(scenes), hop.extrapolated(scenes)));
  }
}
