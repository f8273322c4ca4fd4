package dev.starris.internal.formula;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The names that a problem's formulas may use.
 *
 * @param own the study's constants and unknowns
 * @param lengths of the axes, as far as they are known
 * @param absent the quantities that the problem lacks, each with the reason
 */
public record Vocabulary(
    Map<String, Axis> own, Map<Axis, Integer> lengths, Map<Quantity, String> absent) {
  /** For formulas that have been checked before. */
  public static Vocabulary of(Map<String, Axis> own) {
    return new Vocabulary(own, Map.of(), Map.of());
  }

  /** Refuses a name that a constant or an unknown cannot have. */
  public static void requireFree(String name) {
    if (name.length() > 64 || !Source.NAME.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "a name in a formula has up to 64 letters, digits and _, and starts with no digit: rename "
              + name);
    }
    if (Quantity.named(name).filter(Quantity::isReserved).isPresent()
        || Operation.functions().anyMatch(function -> function.word().equals(name))) {
      throw new IllegalArgumentException(
          name + " already has a meaning in formulas: choose another name");
    }
  }

  /** The reason for refusing a name that stands for no value, with the nearest one that does. */
  String unknownValue(String name) {
    return unknown(
        name,
        "quantity, constant or unknown",
        Stream.concat(
                own.keySet().stream().sorted(),
                Stream.of(Quantity.values())
                    .filter(it -> !absent.containsKey(it))
                    .map(Quantity::word))
            .toList());
  }

  static String unknownFunction(String name) {
    return unknown(name, "function", Operation.functions().map(Operation::word).toList());
  }

  private static String unknown(String name, String kind, List<String> known) {
    String typed = name.equals("ln") ? "log" : name.toLowerCase(Locale.ROOT);
    String nearest =
        Collections.min(
            known,
            Comparator.comparingInt(it -> Typos.between(typed, it.toLowerCase(Locale.ROOT))));
    return "\"%s\" is no %s: did you mean %s? There are %s"
        .formatted(name, kind, nearest, String.join(", ", known));
  }
}
