package dev.starris.jobs.summary;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** How every CSV file spells its cells. Octave would read Java's "Infinity" as 0. */
public final class Csv {
  private static final MathContext DIGITS = new MathContext(12);

  private Csv() {}

  /** With every digit that it takes to read the same number back. */
  public static String number(Number value) {
    if (value instanceof Double real && real.isInfinite()) {
      return real > 0 ? "Inf" : "-Inf";
    }
    return value.toString();
  }

  /** A value of a point's column, as {@link Summary#text} has it but for infinity. */
  public static String pointCell(@Nullable Object value) {
    if (value instanceof String words) {
      return text(words);
    }
    return value instanceof Double real && real.isInfinite() ? number(real) : Summary.text(value);
  }

  /** Quoted as in RFC 4180. What a spreadsheet would run as a formula gets an apostrophe. */
  public static String text(String words) {
    boolean runs = !words.isEmpty() && "=+-@\t\r".indexOf(words.charAt(0)) >= 0;
    String text = runs ? "'" + words : words;
    boolean plain = text.chars().noneMatch(character -> ",;\"\r\n".indexOf(character) >= 0);
    return plain ? text : '"' + text.replace("\"", "\"\"") + '"';
  }

  /** A statistic of any size, to twelve significant digits. It is empty unless it is finite. */
  public static String figure(double value) {
    return Double.isFinite(value)
        ? Summary.text(BigDecimal.valueOf(value).round(DIGITS).doubleValue())
        : "";
  }
}
