package dev.starris.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Prints figures to three digits, and their ratios. */
final class Report {
  private Report() {}

  static void speedUp(String what, double ours, String peer, double theirs) {
    line(
        "%-26s %9s, %s %9s: %7s times faster",
        what, time(ours), peer, time(theirs), number(theirs / ours));
  }

  static void growth(String what, double seconds, String base, double baseSeconds) {
    line(
        "%-26s %9s, %s %9s: %7s times as long",
        what, time(seconds), base, time(baseSeconds), number(seconds / baseSeconds));
  }

  static String time(double seconds) {
    if (seconds >= 1) {
      return number(seconds) + " s";
    }
    return seconds >= 1e-3 ? number(seconds * 1e3) + " ms" : number(seconds * 1e6) + " us";
  }

  static String number(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
  static void line(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
