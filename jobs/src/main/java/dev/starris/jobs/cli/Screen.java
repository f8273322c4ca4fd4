package dev.starris.jobs.cli;

import java.time.Duration;
import java.util.Locale;
import java.util.Objects;

/** How text is fitted to the terminal. */
final class Screen {
  static final int STANDARD_WIDTH = 80;

  private Screen() {}

  /** That of the environment variable COLUMNS, if it holds one. */
  static int width() {
    String columns = Objects.requireNonNullElse(System.getenv("COLUMNS"), "").strip();
    return columns.matches("[1-9]\\d{1,5}") ? Integer.parseInt(columns) : STANDARD_WIDTH;
  }

  /** The text as whole lines of at most this width, broken at spaces where it has some. */
  static String wrapped(String text, int width) {
    StringBuilder lines = new StringBuilder();
    String rest = text;
    while (rest.length() > width) {
      int space = rest.lastIndexOf(' ', width);
      int end = space > 0 ? space : width;
      lines.append(rest, 0, end).append('\n');
      rest = rest.substring(end).stripLeading();
    }
    return lines + rest + "\n";
  }

  static String clock(Duration time) {
    return String.format(
        Locale.ROOT, "%d:%02d:%02d", time.toHours(), time.toMinutesPart(), time.toSecondsPart());
  }
}
