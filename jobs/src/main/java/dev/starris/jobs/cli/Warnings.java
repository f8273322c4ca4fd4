package dev.starris.jobs.cli;

import dev.starris.jobs.schedule.Targets;
import dev.starris.jobs.schedule.Targets.Shortfall;
import dev.starris.jobs.summary.PointSummary;
import dev.starris.jobs.summary.Summary;
import java.io.PrintWriter;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** What a command must admit about the rows and figures that it has just given. */
final class Warnings {
  private final PrintWriter err;

  Warnings(PrintWriter err) {
    this.err = err;
  }

  /** Of the errors and heavy tails in a folder. */
  void about(Summary summary) {
    List<PointSummary> points = summary.lines().stream().map(Summary.Line::rows).toList();
    long heavy = points.stream().filter(PointSummary::heavyTail).count();
    if (heavy > 0) {
      err.printf(
          Locale.ROOT,
          "warning: a few rows decide the mean at %,d of %,d points (heavy_tail), so neither it nor"
              + " its interval can be trusted there: use the median%n",
          heavy,
          points.size());
    }
    int designer = summary.pointColumns().indexOf("designer");
    Map<Boolean, Long> errors =
        summary.lines().stream()
            .collect(
                Collectors.partitioningBy(
                    line -> designer >= 0 && line.cells().get(designer) != null,
                    Collectors.summingLong(line -> line.rows().errors())));
    errors(
        errors.getOrDefault(false, 0L),
        errors.getOrDefault(true, 0L),
        "They are in no statistic, and the next run of their study computes them again.");
  }

  /** Of starris's own rows and of users'. The consequence is a sentence on what became of them. */
  void errors(long rows, long usersRows, String consequence) {
    if (usersRows > 0) {
      err.printf(
          Locale.ROOT,
          "warning: a designer's program broke down in %,d of the rows. %s%n",
          usersRows,
          consequence);
    }
    if (rows > 0) {
      err.printf(
          Locale.ROOT,
          "warning: the solver threw an exception in %,d of the rows, which is a bug in starris. %s%n",
          rows,
          consequence);
    }
  }

  /** Of the points that reached {@code realizations} before they met the stop rule. */
  void shortfalls(Targets targets, Collection<PointSummary> points) {
    List<Shortfall> found =
        points.stream().flatMap(rows -> targets.shortfall(rows).stream()).toList();
    for (Shortfall reason : Shortfall.values()) {
      long count = found.stream().filter(reason::equals).count();
      if (count > 0) {
        String where = String.format(Locale.ROOT, "at %,d of %,d points", count, points.size());
        err.println("warning: " + text(reason, where, targets));
      }
    }
  }

  private static String text(Shortfall reason, String where, Targets targets) {
    String raise = String.format(Locale.ROOT, ": raise realizations, which is %,d", targets.most());
    return switch (reason) {
      case FEW_DESIGNS -> "there are fewer designs than stop.min-realizations " + where + raise;
      case HEAVY_TAIL -> "a heavy tail keeps stop.interval from being met " + where;
      case WIDE_INTERVAL -> "the interval is wider than stop.interval " + where + raise;
    };
  }
}
