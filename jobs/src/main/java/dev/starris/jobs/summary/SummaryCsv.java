package dev.starris.jobs.summary;

import dev.starris.jobs.metric.Measure;
import dev.starris.jobs.metric.Statistic;
import dev.starris.jobs.row.RowStatus;
import dev.starris.jobs.study.value.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The summary as comma-separated values. A figure that does not exist is an empty cell. Nothing
 * needs quoting: the only text is the fixed words of study keys.
 */
public final class SummaryCsv {
  private static final MathContext DIGITS = new MathContext(12);

  /** The columns after the point's. New ones go last, since some readers go by position. */
  private static final Map<String, Function<Summary.Line, Object>> COLUMNS = columns();

  private SummaryCsv() {}

  public static String of(Summary summary) {
    StringBuilder csv = new StringBuilder(header(summary)).append('\n');
    summary.lines().forEach(line -> csv.append(line(line)).append('\n'));
    return csv.toString();
  }

  private static String header(Summary summary) {
    return String.join(",", summary.pointColumns()) + "," + String.join(",", COLUMNS.keySet());
  }

  private static String line(Summary.Line line) {
    List<String> cells = new ArrayList<>();
    line.cells().forEach(value -> cells.add(Csv.pointCell(value)));
    COLUMNS.values().forEach(cell -> cells.add(cell.apply(line).toString()));
    return String.join(",", cells);
  }

  private static Map<String, Function<Summary.Line, Object>> columns() {
    Map<String, Function<Summary.Line, Object>> columns = new LinkedHashMap<>();
    columns.put("realizations", line -> line.rows().realizations());
    for (RowStatus status :
        List.of(
            RowStatus.SOLVED, RowStatus.ITERATION_LIMIT, RowStatus.INFEASIBLE, RowStatus.FAILED)) {
      columns.put(Words.name(status), line -> line.rows().count(status));
    }
    for (Measure measure : Measure.SUMMARISED) {
      for (Statistic statistic : Statistic.values()) {
        measure
            .summaryColumn(statistic)
            .ifPresent(
                name -> columns.putIfAbsent(name, line -> text(line.rows().figures().get(name))));
      }
      // These two keep their place after the first metric's columns.
      columns.putIfAbsent("heavy_tail", line -> line.rows().heavyTail());
      columns.putIfAbsent(Words.name(RowStatus.ERROR), line -> line.rows().errors());
    }
    columns.put(Words.name(RowStatus.INVALID), line -> line.rows().count(RowStatus.INVALID));
    columns.put("share_left_out", line -> text(line.rows().shareLeftOut(line.point().metric())));
    columns.put("weighted", line -> Label.isWeighted(line.point()));
    return columns;
  }

  private static String text(@Nullable Double figure) {
    return figure == null
        ? ""
        : Summary.text(BigDecimal.valueOf(figure).round(DIGITS).doubleValue());
  }
}
