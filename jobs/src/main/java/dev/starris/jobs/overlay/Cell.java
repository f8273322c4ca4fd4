package dev.starris.jobs.overlay;

import java.util.regex.Pattern;

/** What the text in a cell of a CSV file means. */
final class Cell {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?((\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?|Infinity)");

  private Cell() {}

  /** NaN if it is no number. A comma that is left inside a cell is a decimal comma. */
  static double number(String text) {
    String plain =
        text.replace('−', '-').replace(',', '.').replaceFirst("(?i)inf(inity)?$", "Infinity");
    return NUMBER.matcher(plain).matches() ? Double.parseDouble(plain) : Double.NaN;
  }

  /** A number may repeat its column's unit, as "3.7 dBm" does. */
  static String withoutUnit(String text, String unit) {
    return text.replaceFirst("(?i)(?<=\\d) *" + Pattern.quote(unit) + "$", "");
  }

  /** Whether it says that there is no number, as programs and people do in their ways. */
  static boolean isMissing(String text) {
    return text.matches("(?i)|[-–—]|nan|#?n/?a|null|none");
  }

  /** Numbers compare by their value, and words whatever their case. */
  static boolean same(String text, String other) {
    return text.equalsIgnoreCase(other) || number(text) == number(other);
  }
}
