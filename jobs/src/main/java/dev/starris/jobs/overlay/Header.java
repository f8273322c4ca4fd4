package dev.starris.jobs.overlay;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Where a table starts in its file. Titles, notes and Excel's {@code sep=;} may stand above it.
 *
 * @param line counted from 0
 */
record Header(int line, char separator) {
  private static final int MAX_LINES_ABOVE = 100;

  /** The first line, and the separator, that give the most of our columns. */
  static Header find(List<String> lines) {
    Header best = new Header(0, ',');
    long bestScore = -1;
    int seen = 0;
    for (int i = 0; i < lines.size() && seen <= MAX_LINES_ABOVE; i++) {
      String line = lines.get(i);
      if (line.isBlank() || line.startsWith("#")) {
        continue;
      }
      seen++;
      for (char separator : ",;\t|".toCharArray()) {
        long score = score(List.of(line.split(Pattern.quote(String.valueOf(separator)), -1)));
        if (score > bestScore) {
          best = new Header(i, separator);
          bestScore = score;
        }
      }
    }
    return best;
  }

  /** A title has one cell, so a line of several beats it even if no name is one of ours. */
  private static long score(List<String> cells) {
    long known = cells.stream().map(ColumnNames::of).filter(ColumnNames::isKnown).count();
    return 2 * known + (cells.stream().filter(cell -> !cell.isBlank()).count() > 1 ? 1 : 0);
  }
}
