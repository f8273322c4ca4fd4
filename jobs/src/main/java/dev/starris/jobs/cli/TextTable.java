package dev.starris.jobs.cli;

import java.util.List;

/** Aligned columns whose widths are settled first, so that lines can be printed as they come. */
final class TextTable {
  private final int[] widths;

  /** A table just wide enough for these lines, which all have the same number of cells. */
  TextTable(List<List<String>> lines) {
    widths = new int[lines.get(0).size()];
    for (List<String> line : lines) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], line.get(i).length());
      }
    }
  }

  /** The cells, each flush right in its column. */
  String line(List<String> cells) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < widths.length; i++) {
      int gap = i == 0 ? 0 : 2;
      line.append(" ".repeat(gap + Math.max(0, widths[i] - cells.get(i).length())));
      line.append(cells.get(i));
    }
    return line.toString();
  }
}
