package dev.starris.jobs.summary;

import dev.starris.jobs.row.RowStatus;
import dev.starris.jobs.study.value.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/**
 * The summary as comma-separated values. A figure that does not exist is an empty cell. Nothing
 * needs quoting: the only text is the fixed words of study keys.
 */
public final class SummaryCsv {
  private static final MathContext DIGITS = new MathContext(12);

  /** Errors come after the figures instead, since some readers take a column by its position. */
  private static final List<RowStatus> RESULTS =
      List.of(RowStatus.SOLVED, RowStatus.ITERATION_LIMIT, RowStatus.INFEASIBLE, RowStatus.FAILED);

  private SummaryCsv() {}

  public static String of(Summary summary) {
    StringBuilder csv = new StringBuilder(header(summary)).append('\n');
    summary.lines().forEach(line -> csv.append(line(line)).append('\n'));
    return csv.toString();
  }

  private static String header(Summary summary) {
    List<String> names = new ArrayList<>(summary.pointColumns());
    names.add("realizations");
    for (RowStatus status : RESULTS) {
      names.add(Words.name(status));
    }
    for (Measure measure : Measure.values()) {
      names.add(measure.column());
    }
    names.add("heavy_tail");
    names.add(Words.name(RowStatus.ERROR));
    return String.join(",", names);
  }

  private static String line(Summary.Line line) {
    List<String> cells = new ArrayList<>();
    line.cells().forEach(value -> cells.add(Csv.pointCell(value)));
    cells.add(Long.toString(line.rows().realizations()));
    for (RowStatus status : RESULTS) {
      cells.add(Long.toString(line.rows().count(status)));
    }
    for (Measure measure : Measure.values()) {
      Double figure = line.rows().figures().get(measure);
      cells.add(
          figure == null
              ? ""
              : Summary.text(BigDecimal.valueOf(figure).round(DIGITS).doubleValue()));
    }
    cells.add(Boolean.toString(line.rows().heavyTail()));
    cells.add(Long.toString(line.rows().errors()));
    return String.join(",", cells);
  }
}
