package dev.starris.jobs.cli;

import static dev.starris.jobs.cli.PointListing.ABSENT;

import dev.starris.jobs.row.RowStatus;
import dev.starris.jobs.study.value.Words;
import dev.starris.jobs.summary.Measure;
import dev.starris.jobs.summary.Summary;
import dev.starris.jobs.summary.Summary.Line;
import java.util.List;
import java.util.Locale;

/** The summary for a terminal: only the columns that say something. */
final class SummaryTable {
  private SummaryTable() {}

  static String of(Summary summary) {
    PointListing<Line> table =
        new PointListing<>(summary.lines(), summary.pointColumns(), Line::cells);
    table.add("rows", line -> Long.toString(line.rows().realizations()));
    table.add("mean dBm", line -> figure(line, Measure.MEAN_POWER_DBM));
    table.add("95% interval", SummaryTable::interval);
    table.addUnlessAbsent("median", line -> figure(line, Measure.P50_POWER_DBM));
    table.addUnlessAbsent("unrefined", line -> figure(line, Measure.MEAN_UNREFINED_POWER_DBM));
    table.addUnlessAbsent("bound", line -> figure(line, Measure.MEAN_LOWER_BOUND_DBM));
    table.addUnlessAbsent("gap dB", line -> figure(line, Measure.MEAN_GAP_DB));
    table.addUnlessAbsent("optimal", SummaryTable::shareOptimal);
    for (RowStatus status :
        List.of(
            RowStatus.ITERATION_LIMIT, RowStatus.INFEASIBLE, RowStatus.FAILED, RowStatus.ERROR)) {
      table.addUnlessAbsent(Words.name(status), line -> count(line, status));
    }
    table.addUnlessAbsent(
        "heavy_tail", line -> line.rows().heavyTail() ? "use the median" : ABSENT);
    return table.render();
  }

  private static String count(Line line, RowStatus status) {
    long count = line.rows().count(status);
    return count == 0 ? ABSENT : Long.toString(count);
  }

  private static String interval(Line line) {
    String low = figure(line, Measure.CI_LOW_DBM);
    String high = figure(line, Measure.CI_HIGH_DBM);
    if (high.equals(ABSENT)) {
      return ABSENT;
    }
    return low.equals(ABSENT) ? "below " + high : low + " to " + high;
  }

  private static String shareOptimal(Line line) {
    Double share = line.rows().figures().get(Measure.SHARE_PROVEN_OPTIMAL);
    // Rounded down: 100% means every row.
    return share == null ? ABSENT : (int) (100 * share + 1e-9) + "%";
  }

  private static String figure(Line line, Measure measure) {
    Double value = line.rows().figures().get(measure);
    return value == null
        ? ABSENT
        : String.format(Locale.ROOT, "%.2f", value).replace("-0.00", "0.00");
  }
}
