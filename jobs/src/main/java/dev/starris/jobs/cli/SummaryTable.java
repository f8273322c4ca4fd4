package dev.starris.jobs.cli;

import static dev.starris.jobs.cli.PointListing.ABSENT;

import dev.starris.jobs.metric.Statistic;
import dev.starris.jobs.metric.Unit;
import dev.starris.jobs.row.RowStatus;
import dev.starris.jobs.study.value.Words;
import dev.starris.jobs.summary.Summary;
import dev.starris.jobs.summary.Summary.Line;
import java.util.List;

/** The summary for a terminal: only the columns that say something. */
final class SummaryTable {
  private SummaryTable() {}

  static String of(Summary summary) {
    PointListing<Line> table =
        new PointListing<>(summary.lines(), summary.pointColumns(), Line::cells);
    table.add("rows", line -> Long.toString(line.rows().realizations()));
    List<Unit> units =
        summary.lines().stream().map(line -> line.rows().metric().unit()).distinct().toList();

    table.add(
        units.size() == 1 ? "mean " + units.get(0).symbol() : "mean",
        line -> figure(line, Statistic.MEAN));
    if (units.size() > 1) {
      table.add("unit", line -> line.rows().metric().unit().symbol());
    }
    table.add("95% interval", SummaryTable::interval);
    table.addUnlessAbsent("median", line -> figure(line, Statistic.P50));
    table.addUnlessAbsent("unrefined", line -> figure(line, Statistic.UNREFINED));
    table.addUnlessAbsent("bound", line -> figure(line, Statistic.BOUND));
    table.addUnlessAbsent(
        units.size() == 1 ? "gap " + units.get(0).differenceSymbol() : "gap",
        line -> figure(line, Statistic.GAP));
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
    String low = figure(line, Statistic.CI_LOW);
    String high = figure(line, Statistic.CI_HIGH);
    if (high.equals(ABSENT)) {
      return ABSENT;
    }
    return low.equals(ABSENT) ? "below " + high : low + " to " + high;
  }

  private static String shareOptimal(Line line) {
    double share = line.rows().get(Statistic.SHARE_PROVEN);
    // Rounded down: 100% means every row.
    return Double.isNaN(share) ? ABSENT : (int) (100 * share + 1e-9) + "%";
  }

  private static String figure(Line line, Statistic statistic) {
    double value = line.rows().get(statistic);
    return Double.isNaN(value) ? ABSENT : line.rows().metric().unit().text(value);
  }
}
