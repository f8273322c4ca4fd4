package dev.starris.jobs.overlay;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.starris.datasets.BadInputException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A CSV file as people and spreadsheets save it: with commas, semicolons or tabs, and with
 * comments, empty lines and stray spaces.
 *
 * @param columns the header's names, in lower case
 */
record CsvTable(List<String> columns, List<Line> lines) {
  /**
   * One line below the header.
   *
   * @param where the file and line, for messages
   * @param cells those that are not empty, by column
   */
  record Line(String where, Map<String, String> cells) {}

  static CsvTable parse(String text, String file) {
    List<CsvRecord> records =
        CsvReader.builder()
            .fieldSeparator(separator(text))
            .commentStrategy(CommentStrategy.SKIP)
            .ofCsvRecord(text)
            .stream()
            .filter(record -> !record.getFields().stream().allMatch(String::isBlank))
            .toList();
    if (records.size() < 2) {
      throw new BadInputException(
          file + " needs a line of column names, and a line for each point");
    }
    List<String> columns = records.get(0).getFields().stream().map(CsvTable::columnName).toList();
    for (String column : columns) {
      if (!column.isEmpty() && columns.indexOf(column) != columns.lastIndexOf(column)) {
        throw new BadInputException(file + " has the column " + column + " twice: remove one");
      }
    }
    return new CsvTable(
        columns, records.stream().skip(1).map(record -> line(record, columns, file)).toList());
  }

  static String columnName(String text) {
    return text.strip().toLowerCase(Locale.ROOT);
  }

  private static Line line(CsvRecord record, List<String> columns, String file) {
    String where = file + ":" + record.getStartingLineNumber();
    if (record.getFieldCount() != columns.size()) {
      throw new BadInputException(
          "%s: the line has %s cells, and the header %s. Give a cell for each column, and write decimals with a point."
              .formatted(where, record.getFieldCount(), columns.size()));
    }
    Map<String, String> cells = new HashMap<>();
    for (int i = 0; i < columns.size(); i++) {
      if (!record.getField(i).isBlank()) {
        cells.put(columns.get(i), record.getField(i).strip());
      }
    }
    return new Line(where, cells);
  }

  /** The one that the header has most of. */
  private static char separator(String text) {
    String header =
        text.lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .findFirst()
            .orElse("");
    return Stream.of(',', ';', '\t')
        .max(Comparator.comparingLong(mark -> header.chars().filter(it -> it == mark).count()))
        .orElseThrow();
  }
}
