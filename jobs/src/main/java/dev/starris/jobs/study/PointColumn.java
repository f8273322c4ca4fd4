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

  /**
   * A word as this column holds it, however a study may spell it.
   *
   * @throws IllegalArgumentException that names the choices, if it is none of them
   */
  public String spelled(String word) {
    return spelled(
        Keys.ALL.stream().filter(key -> key.column().equals(name)).findFirst().orElseThrow(), word);
  }

  private static <T> String spelled(Key<T> key, String word) {
    return key.type().parse().andThen(key.type().render()).apply(word);
  }

  static PointColumn of(Key<?> key) {
    return new PointColumn(key.column(), key.type().cellType());
  }
}
