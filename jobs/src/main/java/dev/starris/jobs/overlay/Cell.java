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

  /** Numbers compare by their value, and words whatever their case. */
  static boolean same(String text, String other) {
    return text.equalsIgnoreCase(other) || number(text) == number(other);
  }
}
