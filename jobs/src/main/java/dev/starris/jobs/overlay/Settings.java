package dev.starris.jobs.overlay;

import dev.starris.datasets.BadInputException;
import dev.starris.jobs.study.PointColumn;
import dev.starris.model.Aim;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads what a line says of the columns of a point, such as the traffic and the elements. */
final class Settings {
  static final String SCHEME = "scheme";
  static final List<String> FORMULAS = List.of("maximize", "minimize");

  private Settings() {}

  /** The line with its words as a point spells them. It tells of each word that no point has. */
  static CsvTable.Line respelled(CsvTable.Line line, Consumer<String> unknownWords) {
    Map<String, String> cells = new HashMap<>(line.cells());
    // A file of several figures may name each line's axis in x_name, with its value in x.
    String axis = cells.get("x_name");
    if (axis != null) {
      cells.put(ColumnNames.of(axis), cells.getOrDefault("x", ""));
      if (!ColumnNames.isKnown(ColumnNames.of(axis))) {
        unknownWords.accept("x_name: '" + axis + "' is no column of a point");
      }
    }
    for (PointColumn column : PointColumn.ALL) {
      String cell = cells.get(column.name());
      if (cell != null && FORMULAS.contains(column.name())) {
        // A summary puts an apostrophe before what a spreadsheet would run.
        try {
          cells.put(column.name(), Aim.spelling(cell.replaceFirst("^'", "")));
        } catch (IllegalArgumentException wrong) {
          unknownWords.accept(column.name() + ": '" + cell + "' is no formula");
        }
      } else if (cell != null && hasFixedWords(column)) {
        try {
          cells.put(column.name(), column.spelled(cell.replace(' ', '-')));
        } catch (IllegalArgumentException unknown) {
          unknownWords.accept(column.name() + ": " + unknown.getMessage());
        }
      }
    }
    return new CsvTable.Line(line.where(), cells);
  }

  /** By column, and without the scheme. */
  static Map<String, String> of(CsvTable.Line line, Consumer<String> warn) {
    Map<String, String> setting = new HashMap<>();
    Stream<PointColumn> users =
        line.cells().keySet().stream()
            .filter(ColumnNames::isUsers)
            .map(name -> new PointColumn(name, Double.class));
    for (PointColumn column : Stream.concat(PointColumn.ALL.stream(), users).toList()) {
      String cell = line.cells().get(column.name());
      if (cell != null && !column.name().equals(SCHEME)) {
        setting.put(column.name(), isNumeric(column) ? number(cell, column, line, warn) : cell);
      }
    }
    return setting;
  }

  private static String number(
      String cell, PointColumn column, CsvTable.Line line, Consumer<String> warn) {
    String text = Cell.withoutUnit(cell, column.name().replaceFirst(".*_", ""));
    boolean mayBeThousands = column.type() == Integer.class && text.matches("\\d+,\\d{3}");
    if (mayBeThousands || (Double.isNaN(Cell.number(text)) && !Cell.same(text, "continuous"))) {
      throw new BadInputException(
          "%s: %s is '%s': write a plain number".formatted(line.where(), column.name(), cell));
    }
    if (column.type() == Integer.class && text.matches("[1-9]\\.\\d{3}")) {
      warn.accept(
          "%s: %s is '%s', whose point is read as a decimal point"
              .formatted(line.where(), column.name(), cell));
    }
    return text;
  }

  private static boolean isNumeric(PointColumn column) {
    return Number.class.isAssignableFrom(column.type());
  }

  private static boolean hasFixedWords(PointColumn column) {
    return !isNumeric(column) && !List.of(SCHEME, "designer", "weights").contains(column.name());
  }
}
