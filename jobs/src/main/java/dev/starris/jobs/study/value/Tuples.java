package dev.starris.jobs.study.value;

import dev.starris.datasets.fading.Position;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Values that are short lists themselves, written as "[a, b]". */
public final class Tuples {
  private Tuples() {}

  public static ValueType<Position> position(ValueType<Double> coordinate) {
    return tuple(
        "[x, y, z], each " + coordinate.description(),
        parts -> {
          if (parts.stream().anyMatch(part -> part.contains(":") || part.contains("["))) {
            throw new IllegalArgumentException(
                "a position is one place: to sweep it, list values of users.shift.x, y or z");
          }
          if (parts.size() != 3) {
            throw new IllegalArgumentException(
                parts
                    + " is no position: give x, y and z for each, as in"
                    + " [[-2 m, 52.5 m, 0 m], [3 m, 47 m, 0 m]]");
          }
          List<Double> xyz = parts.stream().map(coordinate.parse()).toList();
          return new Position(xyz.get(0), xyz.get(1), xyz.get(2));
        },
        place -> Stream.of(place.x(), place.y(), place.z()).map(coordinate.render()).toList());
  }

  /** A side for each user, held as a word of the letters t and r. */
  public static ValueType<String> sides() {
    return tuple(
        "lists of t and r",
        parts -> {
          if (!parts.stream().allMatch(part -> part.matches("[trTR]"))) {
            throw new IllegalArgumentException(
                parts + " must give t or r for each user, as in [[t, r], [r, r]]");
          }
          return String.join("", parts).toLowerCase(Locale.ROOT);
        },
        word -> word.chars().mapToObj(Character::toString).toList());
  }

  /** Numbers of one kind, of which some may be written as ranges. */
  public static ValueType<List<Double>> numbers(ValueType<Double> number) {
    return tuple(
        "lists of " + number.description(),
        parts ->
            parts.stream()
                .flatMap(part -> RangeNotation.expand(part).stream())
                .map(number.parse())
                .toList(),
        values -> values.stream().map(number.render()).toList());
  }

  /** The names of some keys, in their one spelling. */
  public static ValueType<List<String>> keyNames(UnaryOperator<String> spelling) {
    return tuple("lists of keys", parts -> parts.stream().map(spelling).toList(), names -> names);
  }

  private static <T> ValueType<T> tuple(
      String description, Function<List<String>, T> ofParts, Function<T, List<String>> toParts) {
    Function<T, String> render = toParts.andThen(List::toString);
    return new ValueType<>(
        description,
        String.class,
        ValueType.Notation.TUPLE,
        text -> ofParts.apply(parts(text)),
        render,
        render::apply);
  }

  private static List<String> parts(String text) {
    String inner = text.strip().replaceFirst("(?s)^\\[(.*)]$", "$1");
    return Stream.of(inner.split(",", -1)).map(String::strip).toList();
  }
}
