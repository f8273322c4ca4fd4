package dev.starris.jobs.overlay;

import dev.starris.internal.formula.Typos;
import dev.starris.jobs.metric.Metric;
import dev.starris.jobs.metric.Statistic;
import dev.starris.jobs.study.PointColumn;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Finds the column that a header means, whatever its case, spaces and brackets. */
final class ColumnNames {
  /** A shorter word is one slip away from too many others. */
  private static final int MIN_LETTERS_TO_GUESS = 4;

  private static final Map<String, String> BY_LETTERS = byLetters();

  /** Papers disagree on what these stand for, so they are only pointed out. */
  private static final Map<String, String> SYMBOLS =
      Map.of("m", "elements", "n", "antennas or elements");

  private ColumnNames() {}

  /** Our name for the column, or else the header in lower case. */
  static String of(String header) {
    return isUsers(header.strip())
        ? header.strip()
        : BY_LETTERS.getOrDefault(letters(header), header.strip().toLowerCase(Locale.ROOT));
  }

  static boolean isKnown(String column) {
    return BY_LETTERS.containsValue(column) || isUsers(column);
  }

  /** Whether it is a number that a user named, in whose name the case matters. */
  static boolean isUsers(String column) {
    return column.matches("(constants|parameters)\\.\\S+");
  }

  /** The columns that can hold this metric's result, of which a file's first counts. */
  static List<String> ofResult(Metric metric) {
    String mean = metric.summaryColumn(Statistic.MEAN).orElseThrow();
    return List.of(mean.replaceFirst("mean_", ""), mean);
  }

  /** The column of a point that an unknown one was probably meant to be. */
  static Optional<String> meantBy(String unknown) {
    List<String> columns = PointColumn.ALL.stream().map(PointColumn::name).toList();
    String typed = letters(unknown);
    return columns.stream()
        .filter(column -> letters(column.replaceFirst("_(dbm?|m)$", "")).equals(typed))
        .findFirst()
        .or(() -> Optional.ofNullable(SYMBOLS.get(typed)))
        .or(() -> nearest(unknown, columns));
  }

  /** The word of which this one looks like a slip of the hand. */
  static Optional<String> nearest(String typed, Collection<String> words) {
    String letters = letters(typed);
    int allowed = Math.min(2, Typos.allowedIn(letters) - 1);
    return words.stream()
        .filter(word -> word.length() >= MIN_LETTERS_TO_GUESS)
        .filter(word -> Math.abs(letters(word).length() - letters.length()) <= allowed)
        .filter(word -> Typos.between(letters, letters(word)) <= allowed)
        .min(Comparator.comparingInt(word -> Typos.between(letters, letters(word))));
  }

  /** A rate has only one unit here, so that may be given or not. */
  private static String letters(String text) {
    return text.toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{N}]", "")
        .replaceFirst("(in)?(bits?s|bps|bs)hz$", "")
        .replaceFirst("in(dbm?)$", "$1");
  }

  private static Map<String, String> byLetters() {
    Map<String, String> names = new LinkedHashMap<>();
    for (Metric metric : Metric.ALL) {
      List<String> columns = ofResult(metric);
      columns.forEach(column -> names.put(letters(column), column));
      String title = metric.plainTitle() + " " + metric.unit().symbol();
      names.putIfAbsent(letters(title), columns.get(0));
      names.putIfAbsent(letters("mean " + title), columns.get(1));
    }
    names.put("weightedsumrate", "sum_rate");
    names.put("meanweightedsumrate", "mean_sum_rate");
    names.put("numberofelements", "elements");
    names.put("numberofelementsm", "elements");
    names.put("numberofantennas", "antennas");
    names.put("numberofantennasn", "antennas");
    names.put("sinrtargetdb", "sinr_db");
    names.put("transmitpowerbudgetdbm", "budget_dbm");
    names.put("xname", "x_name");
    names.put("x", "x");
    // A column of the summary, and no slip for "weights".
    names.put("weighted", "weighted");
    PointColumn.ALL.forEach(column -> names.put(letters(column.name()), column.name()));
    return names;
  }
}
