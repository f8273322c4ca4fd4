package dev.starris.jobs.study;

import dev.starris.jobs.study.text.Entry;
import dev.starris.jobs.study.value.Numbers;
import dev.starris.jobs.study.value.RangeNotation;
import dev.starris.jobs.study.value.ValueType;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The values that one point gives to the parameters of its designer.
 *
 * @param byName each is a Double, a Boolean or a String
 */
public record Parameters(SortedMap<String, Object> byName) {
  /** Starts the name of the column of each. */
  public static final String PREFIX = "parameters.";

  static final Parameters NONE = new Parameters(Collections.emptySortedMap());

  private static final String NUMBER = "[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?";
  private static final Pattern NUMBERS = Pattern.compile("%s(\\s*:\\s*%1$s)*".formatted(NUMBER));
  private static final ValueType<Double> REAL = Numbers.real(-1e100, 1e100);

  /** The values that an item of a list stands for, which are several if it is a range. */
  static List<Object> read(Entry.Item item) {
    String text = item.text();
    if (item.nested()) {
      throw new IllegalArgumentException(
          "a parameter is a number, a word or true or false, and a plain list of them is a sweep");
    }
    if (!NUMBERS.matcher(text).matches()) {
      return List.of(text.equals("true") || text.equals("false") ? Boolean.valueOf(text) : text);
    }
    return RangeNotation.expand(text).stream().<Object>map(REAL.parse()).toList();
  }

  /** A value as a study writes it. */
  static String spelled(Object value) {
    return value instanceof Double number ? Numbers.plain(number) : value.toString();
  }

  Parameters with(String name, Object value) {
    SortedMap<String, Object> more = new TreeMap<>(byName);
    more.put(name, value);
    return new Parameters(Collections.unmodifiableSortedMap(more));
  }

  /** As in "rounds=10, step=0.1". */
  String text() {
    return byName.entrySet().stream()
        .map(it -> it.getKey() + "=" + spelled(it.getValue()))
        .collect(Collectors.joining(", "));
  }

  /**
   * A column for each parameter of these points. It holds numbers if all its values are numbers.
   */
  static Stream<PointColumn> columns(Collection<Point> points) {
    Map<String, Boolean> numeric = new TreeMap<>();
    for (Point point : points) {
      point
          .parameters()
          .byName
          .forEach(
              (name, value) -> numeric.merge(name, value instanceof Double, Boolean::logicalAnd));
    }
    return numeric.entrySet().stream()
        .map(
            it ->
                new PointColumn(PREFIX + it.getKey(), it.getValue() ? Double.class : String.class));
  }

  /** The value in one of those columns. */
  @Nullable Object cell(PointColumn column) {
    Object value = byName.get(column.name().substring(PREFIX.length()));
    return value == null || (value instanceof Double && column.type() == Double.class)
        ? value
        : spelled(value);
  }
}
