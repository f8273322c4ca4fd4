package dev.starris.jobs.summary;

import dev.starris.Status;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The summary as comma-separated values. A figure that does not exist is an empty cell. Nothing
 * needs quoting: the only text is the fixed words of study keys.
 */
public final class SummaryCsv {
  private static final MathContext DIGITS = new MathContext(12);

  private SummaryCsv() {}

  public static String of(Summary summary) {
    StringBuilder csv = new StringBuilder(header(summary)).append('\n');
    summary.lines().forEach(line -> csv.append(line(line)).append('\n'));
    return csv.toString();
  }

  private static String header(Summary summary) {
    List<String> names = new ArrayList<>(summary.pointColumns());
    names.add("realizations");
    for (Status status : Status.values()) {
      names.add(status.name().toLowerCase(Locale.ROOT));
    }
    for (Measure measure : Measure.values()) {
      names.add(measure.column());
    }
    return String.join(",", names);
  }

  private static String line(Summary.Line line) {
    List<String> cells = new ArrayList<>();
    line.cells().forEach(value -> cells.add(Summary.text(value)));
    cells.add(Long.toString(line.rows().realizations()));
    for (Status status : Status.values()) {
      cells.add(Long.toString(line.rows().count(status)));
    }
    for (Measure measure : Measure.values()) {
      Double figure = line.rows().figures().get(measure);
      cells.add(
          figure == null
              ? ""
              : Summary.text(BigDecimal.valueOf(figure).round(DIGITS).doubleValue()));
    }
    return String.join(",", cells);
  }
}
