package dev.starris.jobs.study;

import java.util.List;
import java.util.stream.Stream;

/**
 * A result column that says which point a row belongs to.
 *
 * @param type String, Integer, Double or Boolean
 */
public record PointColumn(String name, Class<?> type) {
  private static final List<Key<?>> LEADING =
      List.of(
          SurfaceKeys.SCHEMES,
          DemandKeys.TRAFFIC,
          SolverKeys.METHOD,
          GeometryKeys.ELEMENTS,
          GeometryKeys.ANTENNAS,
          DemandKeys.UNICAST_SINR);

  /** One for each key that can be swept, the same in every study. */
  public static final List<PointColumn> ALL =
      Stream.concat(LEADING.stream(), Keys.ALL.stream())
          .filter(key -> key.role() == Role.AXIS)
          .map(PointColumn::of)
          .distinct()
          .toList();

  static PointColumn of(Key<?> key) {
    return new PointColumn(key.column(), key.type().cellType());
  }
}
