package dev.starris.jobs.cli;

import dev.starris.Iteration;
import dev.starris.jobs.row.ResultRow;
import dev.starris.jobs.row.RowStatus;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.PointColumn;
import dev.starris.jobs.study.Study;
import dev.starris.jobs.study.value.Numbers;
import dev.starris.jobs.study.value.Words;
import dev.starris.jobs.summary.PointTable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Rows for reading: the columns in which points differ, and powers in dBm. */
final class RowTable implements RowFormat {
  private static final String ABSENT = "-";
  private static final List<String> ALWAYS_SHOWN = List.of("scheme", "traffic");
  private static final List<String> OUTCOME =
      List.of("status", "power_dbm", "unrefined_dbm", "bound_dbm", "sdp_solves", "milliseconds");

  private final Map<Point, List<String>> pointCells = new HashMap<>();
  private final List<String> titles;
  private final TextTable table;

  RowTable(Study study) {
    List<String> telling = new PointTable(study.points()).names();
    List<PointColumn> shown =
        PointColumn.ALL.stream()
            .filter(column -> telling.contains(column.name()))
            .filter(column -> ALWAYS_SHOWN.contains(column.name()) || varies(column, study))
            .toList();
    titles = cells("realization", shown.stream().map(PointColumn::name).toList(), OUTCOME);
    List<String> widestOutcome = List.of(Words.name(RowStatus.ITERATION_LIMIT), "", "", "", "", "");
    List<List<String>> samples = new ArrayList<>(List.of(titles));
    for (Point point : study.points()) {
      List<String> cells = shown.stream().map(column -> text(point.cell(column))).toList();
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
    List<String> outcome =
        List.of(
            Words.name(row.status()),
            dbm(row.powerWatts()),
            dbm(row.unrefinedPowerWatts()),
            dbm(row.lowerBoundWatts()),
            String.valueOf(row.sdpSolves()),
            threeDecimals(1e3 * row.solveSeconds()));
    List<String> point = Objects.requireNonNull(pointCells.get(row.point()));
    StringBuilder text =
        new StringBuilder(table.line(cells(String.valueOf(row.realization()), point, outcome)));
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

  private static String text(@Nullable Object cell) {
    if (cell instanceof Double number && Double.isFinite(number)) {
      return Numbers.plain(number);
    }
    return cell == null ? ABSENT : cell.toString();
  }

  private static String dbm(@Nullable Double watts) {
    return watts == null || watts <= 0 ? ABSENT : threeDecimals(Numbers.dbmOfWatts(watts));
  }

  /** String.format would take longer than a row of the direct method. */
  private static String threeDecimals(double value) {
    return BigDecimal.valueOf(Math.round(1e3 * value), 3).toPlainString();
  }
}
