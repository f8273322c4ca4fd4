package dev.starris.jobs.study.value;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Ranges as MATLAB writes them: "first:last" or "first:step:last", with a unit where one is due.
 */
public final class RangeNotation {
  /** The most values of one key. */
  public static final int MAX_VALUES = 1000;

  private RangeNotation() {}

  /** The text of each value in the range; the text itself if it is no range. */
  public static List<String> expand(String text) {
    if (!text.contains(":")) {
      return List.of(text);
    }
    List<Quantity> parts = Arrays.stream(text.split(":", -1)).map(Quantity::parse).toList();
    if (parts.size() > 3) {
      throw new IllegalArgumentException("'" + text + "' is no range: write \"first:step:last\"");
    }
    BigDecimal first = parts.get(0).number();
    BigDecimal step = parts.size() == 3 ? parts.get(1).number() : BigDecimal.ONE;
    BigDecimal span = parts.get(parts.size() - 1).number().subtract(first);
    if (step.signum() == 0 || span.signum() * step.signum() < 0) {
      throw new IllegalArgumentException(
          "the range '" + text + "' never reaches its end: the order is \"first:step:last\"");
    }
    BigDecimal steps = span.divideToIntegralValue(step);
    if (steps.compareTo(BigDecimal.valueOf(MAX_VALUES)) >= 0) {
      throw new IllegalArgumentException(
          "the range '" + text + "' has more than " + MAX_VALUES + " values: take a larger step");
    }
    if (steps.signum() == 0 && parts.size() == 3) {
      throw new IllegalArgumentException(
          "the step of '" + text + "' is longer than the range: the order is \"first:step:last\"");
    }
    String unit = unit(text, parts);
    return IntStream.rangeClosed(0, steps.intValue())
        .mapToObj(
            i -> new Quantity(first.add(step.multiply(BigDecimal.valueOf(i))), unit).toString())
        .toList();
  }

  private static String unit(String text, List<Quantity> parts) {
    String unit = parts.get(parts.size() - 1).unit();
    boolean levels = unit.toLowerCase(Locale.ROOT).startsWith("db");
    for (int i = 0; i < parts.size() - 1; i++) {
      Quantity part = parts.get(i);
      boolean stepBetweenLevels = i == 1 && levels && part.isIn("dB");
      if (!part.unit().isEmpty() && !part.isIn(unit) && !stepBetweenLevels) {
        throw new IllegalArgumentException("give the range '" + text + "' one unit, at its end");
      }
    }
    return unit;
  }
}
