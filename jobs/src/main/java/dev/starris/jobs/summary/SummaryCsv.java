package dev.starris.jobs.summary;

import dev.starris.jobs.metric.Measure;
import dev.starris.jobs.metric.Metric;
import dev.starris.jobs.metric.Statistic;
import dev.starris.jobs.row.RowStatus;
import dev.starris.jobs.study.value.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The summary as comma-separated values. A figure that does not exist is an empty cell. */
public final class SummaryCsv {
  /** The columns after the point's. New ones go last, since some readers go by position. */
  private final Map<String, Function<Summary.Line, Object>> columns = new LinkedHashMap<>();

  public static String of(Summary summary) {
    SummaryCsv table = new SummaryCsv(summary);
    StringBuilder csv = new StringBuilder(table.header(summary)).append('\n');
    summary.lines().forEach(line -> csv.append(table.line(line)).append('\n'));
    return csv.toString();
  }

  private String header(Summary summary) {
    return String.join(",", summary.pointColumns()) + "," + String.join(",", columns.keySet());
  }

  private String line(Summary.Line line) {
    List<String> cells = new ArrayList<>();
    line.cells().forEach(value -> cells.add(Csv.pointCell(value)));
    columns.values().forEach(cell -> cells.add(cell.apply(line).toString()));
    return String.join(",", cells);
  }

  private SummaryCsv(Summary summary) {
    columns.put("realizations", line -> line.rows().realizations());
    for (RowStatus status :
        List.of(
            RowStatus.SOLVED, RowStatus.ITERATION_LIMIT, RowStatus.INFEASIBLE, RowStatus.FAILED)) {
      columns.put(Words.name(status), line -> line.rows().count(status));
    }
    for (Measure measure : Measure.ALWAYS) {
      addStatistics(measure);
      // These two keep their place after the first metric's columns.
      columns.putIfAbsent("heavy_tail", line -> line.rows().heavyTail());
      columns.putIfAbsent(Words.name(RowStatus.ERROR), line -> line.rows().errors());
    }
    columns.put(Words.name(RowStatus.INVALID), line -> line.rows().count(RowStatus.INVALID));
    columns.put(
        "share_left_out", line -> Csv.figure(line.rows().shareLeftOut(line.point().metric())));
    columns.put("weighted", line -> Label.isWeighted(line.point()));
    for (Metric metric : Metric.ALL) {
      if (summary.lines().stream().anyMatch(line -> line.rows().metric().equals(metric))) {
        addStatistics(metric);
      }
    }
    Work.extrasOf(summary.lines().stream().map(Summary.Line::rows)).forEach(this::addStatistics);
    if (hasDesignerOnFewerRows(summary.lines())) {
      addAdjusted("adjusted_mean", AdjustedMean::mean);
      addAdjusted("adjusted_ci_low", AdjustedMean::low);
      addAdjusted("adjusted_ci_high", AdjustedMean::high);
    }
  }

  private static boolean hasDesignerOnFewerRows(List<Summary.Line> lines) {
    long most = lines.stream().mapToLong(line -> line.rows().realizations()).max().orElse(0);
    return lines.stream()
        .anyMatch(line -> line.point().designer().isPresent() && line.rows().realizations() < most);
  }

  private void addAdjusted(String name, Function<AdjustedMean, Double> figure) {
    columns.put(name, line -> Csv.figure(line.adjusted().map(figure).orElse(Double.NaN)));
  }

  private void addStatistics(Measure measure) {
    for (Statistic statistic : Statistic.values()) {
      measure
          .summaryColumn(statistic)
          .ifPresent(
              name ->
                  columns.putIfAbsent(
                      name,
                      line -> Csv.figure(line.rows().figures().getOrDefault(name, Double.NaN))));
    }
  }
}
