package dev.starris.jobs.study;

import dev.starris.datasets.fading.Link;
import dev.starris.datasets.fading.Scene;
import dev.starris.datasets.fading.Span;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Notices a 3GPP law that is used outside the range which it was measured in. */
final class UrbanLawCheck {
  private record Hop(
      Key<?> law, Function<Scene, Optional<Link>> link, Function<Scene, List<Span>> spans) {
    Stream<String> warning(List<Scene> scenes) {
      List<List<String>> doubts =
          scenes.stream().map(this::doubts).filter(found -> !found.isEmpty()).toList();
      if (doubts.isEmpty()) {
        return Stream.empty();
      }
      return Stream.of(
          String.format(
              Locale.ROOT,
              "%s is extrapolated at %,d of %,d points. It was measured with %s: change the scene, or say so with your results",
              law.name(),
              doubts.size(),
              scenes.size(),
              doubts.stream()
                  .flatMap(List::stream)
                  .distinct()
                  .collect(Collectors.joining(", and with "))));
    }

    private List<String> doubts(Scene scene) {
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
              FadingKeys.TO_SURFACE.law(),
              scene -> Optional.of(scene.toSurface()),
              Span::toSurfaces),
          new Hop(
              FadingKeys.TO_USERS.law(), scene -> Optional.of(scene.toUsers()), Span::fromSurfaces),
          new Hop(FadingKeys.DIRECT.law(), Scene::direct, Span::direct));

  private UrbanLawCheck() {}

  static Stream<String> warnings(List<Scene> scenes) {
    return HOPS.stream().flatMap(hop -> hop.warning(scenes));
  }
}
