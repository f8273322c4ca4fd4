package dev.starris.jobs.study.value;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** HOCON splits "[2,5]" in two, so only the line itself can tell that one number may be meant. */
public final class Commas {
  /** Digits on both sides of a comma, and no decimal point that would settle what it means. */
  private static final Pattern BETWEEN_DIGITS =
      Pattern.compile("(?<![\\d.eE]|[eE][-+])(\\d+),(?=(\\d++)(?!\\.))");

  private static final Pattern COMMENT = Pattern.compile("(#|//).*");

  private Commas() {}

  /** Refuses an item of a list, on this line, that may be the first half of a number. */
  public static void requireUnambiguous(String item, String line, ValueType.Notation notation) {
    String digits = item.replaceFirst("^\\D", "");
    Matcher comma = BETWEEN_DIGITS.matcher(COMMENT.matcher(line).replaceAll(""));
    while (comma.find()) {
      String before = comma.group(1);
      String after = comma.group(2);
      boolean suspect =
          switch (notation) {
            case WORD, TUPLE -> false;
            case WHOLE -> after.matches("0\\d+");
            case DECIMAL -> true;
          };
      if (suspect && before.equals(digits)) {
        String joined = before + (notation == ValueType.Notation.DECIMAL ? "." : "") + after;
        throw new IllegalArgumentException(
            "'"
                + before
                + ","
                + after
                + "' could be one number or two: write "
                + joined
                + ", or put a space after the comma");
      }
    }
  }
}
