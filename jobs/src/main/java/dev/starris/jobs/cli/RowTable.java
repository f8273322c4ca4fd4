package dev.starris.jobs.cli;

import dev.starris.Iteration;
import dev.starris.jobs.row.ResultRow;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.PointColumn;
import dev.starris.jobs.study.Spelling;
import dev.starris.jobs.study.Study;
import dev.starris.jobs.study.value.Numbers;
import dev.starris.jobs.summary.PointTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Rows for reading: the columns in which points differ, and then what each row achieved. */
final class RowTable implements RowFormat {
  private static final List<String> ALWAYS_SHOWN = List.of("scheme", "traffic", "designer");

  private final List<OutcomeCell> outcome;
  private final Map<Point, List<String>> pointCells = new HashMap<>();
  private final List<String> titles;
  private final TextTable table;

  RowTable(Study study) {
    List<PointColumn> shown =
        new PointTable(study.points())
            .columns().stream()
                .filter(column -> ALWAYS_SHOWN.contains(column.name()) || varies(column, study))
                .toList();
    outcome = OutcomeCell.shownFor(study.points());
    titles =
        cells(
            "realization",
            shown.stream().map(PointColumn::name).toList(),
            outcome.stream().map(OutcomeCell::title).toList());
    List<String> widestOutcome = outcome.stream().map(cell -> " ".repeat(cell.width())).toList();
    List<List<String>> samples = new ArrayList<>(List.of(titles));
    for (Point point : study.points()) {
      List<String> cells = shown.stream().map(column -> text(point, column)).toList();
      pointCells.put(point, cells);
      samples.add(cells("", cells, widestOutcome));
    }
    table = new TextTable(samples);
  }

  @Override
  public String header() {
    return table.line(titles) + "\n";
  }

  @Override
  public String lines(ResultRow row, List<Iteration> trace) {
    List<String> values = outcome.stream().map(cell -> cell.text().apply(row)).toList();
    List<String> point = Objects.requireNonNull(pointCells.get(row.point()));
    StringBuilder text =
        new StringBuilder(table.line(cells(String.valueOf(row.realization()), point, values)));
    if (row.message() != null) {
      text.append("  ").append(row.message());
    }
    text.append('\n');
    trace.forEach(step -> text.append(line(step)).append('\n'));
    return text.toString();
  }

  private static boolean varies(PointColumn column, Study study) {
    return study.points().stream().map(point -> point.cell(column)).distinct().count() > 1;
  }

  private static String line(Iteration step) {
    return String.format(
        Locale.ROOT,
        "    outer %2d  inner %2d  power %.6e W  objective %.6e W  violation %.2e",
        step.outer(),
        step.inner(),
        step.powerWatts(),
        step.objectiveWatts(),
        step.violation());
  }

  private static List<String> cells(String realization, List<String> point, List<String> outcome) {
    List<String> cells = new ArrayList<>(List.of(realization));
    cells.addAll(point);
    cells.addAll(outcome);
    return cells;
  }

  private static String text(Point point, PointColumn column) {
    if (point.cell(column) instanceof Double number && Double.isFinite(number)) {
      return Numbers.plain(number);
    }
    return PointListing.text(point, column, Spelling.PLAIN);
  }
}
