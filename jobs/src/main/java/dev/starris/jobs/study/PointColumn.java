package dev.starris.jobs.study;

import java.util.Collection;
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
          AimKeys.UNICAST_SINR);

  /** The constants of a point's formulas, as in "a=1, b=2". */
  public static final PointColumn CONSTANTS = new PointColumn("constants", String.class);

  /** One for each key that can be swept, the same in every study. */
  public static final List<PointColumn> ALL =
      Stream.concat(
              Stream.concat(LEADING.stream(), Keys.ALL.stream())
                  .filter(key -> key.role() == Role.AXIS)
                  .map(PointColumn::of)
                  .distinct(),
              Stream.of(CONSTANTS))
          .toList();

  /**
   * {@link #ALL}, with a column of numbers for each constant of these points in place of {@link
   * #CONSTANTS}, and likewise for their designers' parameters.
   */
  public static List<PointColumn> in(Collection<Point> points) {
    return Stream.of(
            ALL.stream()
                .filter(
                    column ->
                        !column.equals(CONSTANTS) && !column.equals(of(DesignerKeys.PARAMETERS))),
            points.stream()
                .flatMap(point -> point.demand().aim().constants().keySet().stream())
                .distinct()
                .sorted()
                .map(name -> new PointColumn(NamedKeys.CONSTANTS + name, Double.class)),
            Parameters.columns(points))
        .flatMap(columns -> columns)
        .toList();
  }

  /**
   * A word as this column holds it, however a study may spell it.
   *
   * @throws IllegalArgumentException that names the choices, if it is none of them
   */
  public String spelled(String word) {
    return Keys.ALL.stream()
        .filter(key -> key.column().equals(name))
        .findFirst()
        .map(key -> spelled(key, word))
        .orElse(word);
  }

  private static <T> String spelled(Key<T> key, String word) {
    return key.type().parse().andThen(key.type().render()).apply(word);
  }

  static PointColumn of(Key<?> key) {
    return new PointColumn(key.column(), key.type().cellType());
  }
}
