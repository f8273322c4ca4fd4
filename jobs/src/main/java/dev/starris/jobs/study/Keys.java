package dev.starris.jobs.study;

import java.util.List;
import java.util.stream.Stream;

/**
 * Every study key. To add one, declare and use it in its topic's class, and describe it in
 * docs/studies.md. Defaults never change: a point's id is made from what differs from them.
 */
final class Keys {
  /** Earlier axes vary more slowly, so points that can share a solver's work are neighbours. */
  static final List<Key<?>> ALL =
      Stream.of(
              RunKeys.ALL,
              StopKeys.ALL,
              MappingKeys.ALL,
              List.<Key<?>>of(Together.GROUPS),
              GeometryKeys.ALL,
              SeveralSurfaces.ALL,
              PlacedUsers.ALL,
              FadingKeys.ALL,
              EstimationKeys.ALL,
              DemandKeys.ALL,
              SolverKeys.ALL,
              SurfaceKeys.ALL,
              DesignerKeys.ALL,
              ReportKeys.ALL)
          .flatMap(List::stream)
          .toList();

  private Keys() {}
}
