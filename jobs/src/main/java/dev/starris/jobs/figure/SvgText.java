package dev.starris.jobs.figure;

import java.util.ArrayList;
import java.util.List;

/** Room for text, from typical widths of Helvetica's letters: measuring it would need the font. */
final class SvgText {
  private SvgText() {}

  static double width(String text, double size) {
    return size * Markup.plain(text).chars().mapToDouble(SvgText::ems).sum();
  }

  /** Breaks text at spaces into lines of at most this width. */
  static List<String> wrap(String text, double size, double maxWidth) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : text.split(" ", -1)) {
      String longer = line.isEmpty() ? word : line + " " + word;
      if (!line.isEmpty() && width(longer, size) > maxWidth) {
        lines.add(line);
        longer = word;
      }
      line = longer;
    }
    lines.add(line);
    return lines;
  }

  private static double ems(int character) {
    if (" .,:;()iljtfr".indexOf(character) >= 0) {
      return 0.32;
    }
    return Character.isUpperCase(character) || character == 'm' ? 0.76 : 0.58;
  }
}
