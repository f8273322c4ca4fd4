package dev.starris.jobs.report;

import dev.starris.jobs.study.Point;
import dev.starris.jobs.summary.Label;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides which of the designers' parameters make curves, where the study has not named any. */
final class ParameterCurves {
  /** Fewer values are no line. */
  private static final int LEAST_ALONG_AN_AXIS = 3;

  private ParameterCurves() {}

  /** The columns to compare, with every parameter that has several values. */
  static List<String> all(Collection<Point> points, List<String> compare) {
    Stream<String> swept = Axis.swept(points).stream().filter(Axis::isParameter).map(Axis::column);
    return compare.contains(Axis.DESIGNER)
            && compare.stream().noneMatch(it -> Axis.named(it).isParameter())
        ? Stream.concat(compare.stream(), swept).toList()
        : compare;
  }

  /**
   * The same, but a study that sweeps nothing else has its longest sweep of a parameter along x.
   */
  static List<String> leavingAnAxis(Collection<Point> points, List<String> compare) {
    List<String> columns = new ArrayList<>(all(points, compare));
    boolean hasAxis =
        Axis.of(points).stream()
            .filter(axis -> !columns.contains(axis.column()))
            .anyMatch(
                axis ->
                    mostValues(
                            axis,
                            points,
                            point -> List.of(Label.of(point).id(), point.demand().traffic()))
                        > 1);
    if (!hasAxis) {
      ToLongFunction<String> length =
          column -> mostValues(Axis.named(column), points, Axis.named(Axis.DESIGNER)::valueAt);
      columns.stream()
          .filter(
              column ->
                  !compare.contains(column) && length.applyAsLong(column) >= LEAST_ALONG_AN_AXIS)
          .max(Comparator.comparingLong(length))
          .ifPresent(columns::remove);
    }
    return columns;
  }

  /** Within any one group of the points. */
  private static long mostValues(
      Axis axis, Collection<Point> points, Function<Point, @Nullable Object> group) {
    return points.stream()
        .collect(Collectors.groupingBy(point -> String.valueOf(group.apply(point))))
        .values()
        .stream()
        .mapToLong(axis::valueCount)
        .max()
        .orElse(0);
  }
}
