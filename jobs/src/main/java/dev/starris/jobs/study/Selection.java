package dev.starris.jobs.study;

import dev.starris.jobs.study.value.ValueType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Chooses points by their values, as in "es, antennas=4".
 *
 * @param text as it was typed
 * @param words those without a column, such as a scheme or a designer's name
 * @param values by the names of their columns
 */
public record Selection(String text, List<String> words, Map<String, String> values) {
  private static final String DESIGNER = "designer";
  private static final String OURS = "starris";

  /** A comma outside brackets, within which a formula or a list of weights has its own. */
  private static final Pattern COMMA = Pattern.compile(",(?![^(\\[]*[)\\]])");

  /** The function gives the column that a typed name means. */
  static Selection parse(String text, UnaryOperator<String> columnOf) {
    List<String> words = new ArrayList<>();
    Map<String, String> values = new LinkedHashMap<>();
    for (String part : COMMA.split(text, -1)) {
      String[] sides = part.split("=", 2);
      if (sides.length == 2) {
        String column = columnOf.apply(sides[0].strip());
        values.put(column, asStored(column, sides[1].strip()));
      } else if (!part.isBlank()) {
        words.add(part.strip());
      }
    }
    return new Selection(text, words, values);
  }

  /** Whether nothing speaks against the point. A column without effect there takes any value. */
  public boolean allows(Point point) {
    Map<String, Object> cells = cells(point);
    return words.stream().allMatch(word -> cells.values().stream().anyMatch(it -> same(word, it)))
        && values.entrySet().stream()
            .allMatch(
                it ->
                    !cells.containsKey(it.getKey()) || same(it.getValue(), cells.get(it.getKey())));
  }

  /**
   * Whether it names the point as a curve. One of its columns must then have an effect there, and a
   * scheme alone means starris's design, and not a designer's under that scheme's rule.
   */
  public boolean names(Point point) {
    Map<String, Object> cells = cells(point);
    Predicate<String> mentions =
        column ->
            values.containsKey(column)
                || words.stream().anyMatch(word -> same(word, cells.get(column)));
    return allows(point)
        && cells.keySet().stream().anyMatch(mentions)
        && (point.designer().isEmpty() || mentions.test(DESIGNER) || !mentions.test("scheme"));
  }

  private static Map<String, Object> cells(Point point) {
    Map<String, Object> cells = new HashMap<>();
    for (PointColumn column : PointColumn.in(List.of(point))) {
      Object choice = point.choice(column);
      if (choice != null) {
        cells.put(column.name(), choice);
      }
    }
    cells.put(DESIGNER, point.designer().map(UserDesigner::name).orElse(OURS));
    return cells;
  }

  private static boolean same(String typed, @Nullable Object value) {
    if (value instanceof Number number && typed.matches("[-+]?[\\d.]*\\d\\.?([eE][-+]?\\d+)?")) {
      double given = Double.parseDouble(typed);
      return Math.abs(given - number.doubleValue()) <= 1e-9 * Math.abs(given);
    }
    return value != null && typed.equalsIgnoreCase(value.toString());
  }

  /** A value may be written as its key takes it, as in "100 mW", or as its column holds it. */
  private static String asStored(String column, String typed) {
    try {
      return Keys.ALL.stream()
          .filter(key -> key.column().equals(column) && !column.equals(DESIGNER))
          .findFirst()
          .map(key -> stored(key.type(), typed))
          .orElse(typed);
    } catch (IllegalArgumentException asItsColumn) {
      return typed;
    }
  }

  private static <T> String stored(ValueType<T> type, String typed) {
    T value = type.parse().apply(typed);
    return Objects.toString(type.cell().apply(value), type.render().apply(value));
  }
}
