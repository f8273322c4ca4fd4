package dev.starris.jobs.overlay;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.starris.datasets.BadInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * A CSV file as people and spreadsheets save it: with commas, semicolons or tabs, and with titles,
 * comments, empty lines and stray spaces.
 *
 * @param columns as {@link ColumnNames} calls them
 */
record CsvTable(List<String> columns, List<Line> lines) {
  /**
   * One line below the header.
   *
   * @param where the file and line, for messages
   * @param cells those that are not empty, by column
   */
  record Line(String where, Map<String, String> cells) {}

  static CsvTable parse(String text, String file, Consumer<String> warn) {
    List<String> texts = text.replaceAll("[\\p{Zs}\\u200B]", " ").lines().toList();
    Header header = Header.find(texts);
    List<CsvRecord> records =
        CsvReader.builder()
            .fieldSeparator(header.separator())
            .commentStrategy(CommentStrategy.SKIP)
            .ofCsvRecord(String.join("\n", texts.subList(header.line(), texts.size())))
            .stream()
            .filter(record -> filled(record.getFields()) > 0)
            .toList();
    if (records.size() < 2) {
      throw new BadInputException(
          file + " needs a line of column names, and a line for each point");
    }
    List<String> titles = records.get(0).getFields();
    List<String> columns = columns(titles, file);
    List<Line> lines = new ArrayList<>();
    for (CsvRecord record : records.subList(1, records.size())) {
      String where = file + ":" + (header.line() + record.getStartingLineNumber());
      List<String> fields = record.getFields();
      if (filled(fields) == 1 && columns.size() > 1) {
        warn.accept(where + ": the line has only one cell, and is left out");
      } else if (!fields.equals(titles)) {
        lines.add(line(fields, columns, titles.size(), where));
      }
    }
    return new CsvTable(columns, lines);
  }

  private static List<String> columns(List<String> titles, String file) {
    List<String> columns = titles.stream().limit(filled(titles)).map(ColumnNames::of).toList();
    Set<String> seen = new HashSet<>();
    for (String column : columns) {
      if (!column.isEmpty() && !seen.add(column)) {
        throw new BadInputException(file + " has the column " + column + " twice: remove one");
      }
    }
    return columns;
  }

  /** The number of cells up to the last that is not empty. */
  private static int filled(List<String> fields) {
    int count = fields.size();
    while (count > 0 && fields.get(count - 1).isBlank()) {
      count--;
    }
    return count;
  }

  private static Line line(List<String> fields, List<String> columns, int width, String where) {
    if (fields.size() < columns.size() || filled(fields) > width) {
      throw new BadInputException(
          "%s: the line has %s cells, and the header %s. Give a cell for each column, and write decimals with a point."
              .formatted(where, fields.size(), width));
    }
    Map<String, String> cells = new HashMap<>();
    for (int i = 0; i < columns.size(); i++) {
      if (!fields.get(i).isBlank()) {
        cells.put(columns.get(i), fields.get(i).strip());
      }
    }
    return new Line(where, cells);
  }
}
