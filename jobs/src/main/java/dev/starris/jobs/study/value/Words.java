package dev.starris.jobs.study.value;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Values that are names. Letter case does not matter. */
public final class Words {
  private Words() {}

  /** A constant of two words is written with a hyphen. */
  public static <E extends Enum<E>> ValueType<E> oneOf(Class<E> type) {
    return oneOf(List.of(type.getEnumConstants()), choice -> name(choice).replace('_', '-'));
  }

  public static <T> ValueType<T> oneOf(List<T> choices, Function<T, String> name) {
    String names = choices.stream().map(name).collect(Collectors.joining(", "));
    Function<String, T> parse =
        text ->
            choices.stream()
                .filter(
                    choice -> same(text.replace('_', '-'), name.apply(choice).replace('_', '-')))
                .findAny()
                .orElseThrow(
                    () ->
                        new IllegalArgumentException(
                            "'" + text + "' is not one of " + names + listHint(text)));
    return new ValueType<>(names, String.class, ValueType.Notation.WORD, parse, name, name::apply);
  }

  public static ValueType<Boolean> flag() {
    Function<String, Boolean> parse =
        text ->
            switch (text.strip().toLowerCase(Locale.ROOT)) {
              case "true", "yes", "on" -> true;
              case "false", "no", "off" -> false;
              default ->
                  throw new IllegalArgumentException("'" + text + "' is neither true nor false");
            };
    return new ValueType<>(
        "true, false",
        Boolean.class,
        ValueType.Notation.WORD,
        parse,
        String::valueOf,
        value -> value);
  }

  /** Any text, as it is. */
  public static ValueType<String> text(String description) {
    return new ValueType<>(
        description,
        String.class,
        ValueType.Notation.WORD,
        text -> text,
        text -> text,
        text -> text);
  }

  /** Some of these capital letters, each at most once, in any order. */
  public static ValueType<String> letters(String allowed) {
    Function<String, String> parse =
        text -> {
          String letters = text.toUpperCase(Locale.ROOT).replaceAll("[\\sX×]", "");
          if (!letters.matches("[" + allowed + "]+")
              || letters.chars().distinct().count() < letters.length()) {
            throw new IllegalArgumentException(
                "'" + text + "' must have one of the letters " + allowed + " for each axis");
          }
          return letters;
        };
    return new ValueType<>(
        "letters of " + allowed,
        String.class,
        ValueType.Notation.WORD,
        parse,
        text -> text,
        text -> text);
  }

  /** What studies and results call this constant. */
  public static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  static boolean same(String text, String word) {
    return text.strip().equalsIgnoreCase(word);
  }

  private static String listHint(String text) {
    return text.strip().matches(".*[,\\s].*")
        ? "; a list has brackets, commas and no quotes around it, as in [a, b]"
        : "";
  }
}
