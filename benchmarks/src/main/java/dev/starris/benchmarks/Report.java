package dev.starris.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints figures to three digits, their ratios, and tables of them. */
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

  /** Begins a Markdown table. */
  static void header(String first, String... others) {
    header(first, Stream.of(others));
  }

  static void header(String first, Stream<String> others) {
    List<String> names = others.toList();
    row(first, names.stream());
    System.out.println("|---".repeat(1 + names.size()) + "|");
  }

  static void row(String first, String... others) {
    row(first, Stream.of(others));
  }

  static void row(String first, Stream<String> others) {
    System.out.println(others.collect(Collectors.joining(" | ", "| " + first + " | ", " |")));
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
