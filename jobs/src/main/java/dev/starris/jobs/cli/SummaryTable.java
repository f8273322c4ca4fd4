package dev.starris.jobs.cli;

import static dev.starris.jobs.cli.PointListing.ABSENT;

import dev.starris.jobs.metric.Measure;
import dev.starris.jobs.metric.Metric;
import dev.starris.jobs.metric.Statistic;
import dev.starris.jobs.metric.Unit;
import dev.starris.jobs.row.RowStatus;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.value.Words;
import dev.starris.jobs.summary.AdjustedMean;
import dev.starris.jobs.summary.Label;
import dev.starris.jobs.summary.LeftOut;
import dev.starris.jobs.summary.PointSummary;
import dev.starris.jobs.summary.Reason;
import dev.starris.jobs.summary.Reasons;
import dev.starris.jobs.summary.Summary;
import dev.starris.jobs.summary.Summary.Line;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The summary for a terminal: a table for each objective, and notes on what they leave out. */
final class SummaryTable {
  private static final String OF_PAPER = "Alg. 1-3";

  private SummaryTable() {}

  static String of(Summary summary) {
    return of(summary, Screen.width());
  }

  static String of(Summary summary, int width) {
    List<String> tables = new ArrayList<>();
    for (List<Line> lines : byObjective(summary)) {
      boolean alone = lines.size() == summary.lines().size();
      Point point = lines.get(0).point();
      tables.add(heading(point, alone, width) + table(lines, point.metric().unit(), width));
      adjusted(lines, width).ifPresent(tables::add);
      achieved(lines, width).ifPresent(tables::add);
    }
    StringBuilder text = new StringBuilder(String.join("\n", tables));
    notes(summary.lines().stream().map(Line::rows).toList(), text.toString())
        .forEach(note -> text.append(Screen.wrapped(note, width)));
    return text.toString();
  }

  private static Collection<List<Line>> byObjective(Summary summary) {
    return summary.lines().stream()
        .sorted(Comparator.comparingInt(line -> Metric.ALL.indexOf(line.rows().metric())))
        .collect(
            Collectors.groupingBy(
                line -> Label.of(line.point()).id(), LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  /** The unit tells what a lone table of powers or plain rates shows. */
  private static String heading(Point point, boolean alone, int width) {
    if (point.metric().isFormula()) {
      return Screen.wrapped(point.metric().name() + " " + Label.of(point).title(), width);
    }
    String objective = "objective=" + point.metric().name();
    String title = Label.of(point).title();
    if (!title.equals(point.metric().plainTitle())) {
      return objective + " (" + title + ")\n";
    }
    return alone && Measure.ALWAYS.contains(point.metric()) ? "" : objective + "\n";
  }

  private static String table(List<Line> lines, Unit unit, int width) {
    boolean heavy = lines.stream().anyMatch(line -> line.rows().heavyTail());
    String gap = ("gap " + unit.differenceSymbol()).strip();
    PointListing<Line> table = new PointListing<>(lines, Line::point, width);
    table.add("rows", line -> Long.toString(line.rows().realizations()));
    table.add(("mean " + unit.symbol()).strip(), line -> mean(line, line.rows().metric()));
    table.addUnlessAbsent("left out", SummaryTable::leftOut);
    table.add("95% interval", SummaryTable::interval);
    table.addUnlessAbsent("median", line -> figure(line, Statistic.P50));
    table.addUnlessAbsent(OF_PAPER, line -> figure(line, Statistic.UNREFINED));
    table.addUnlessAbsent("bound", line -> figure(line, Statistic.BOUND));
    table.addUnlessAbsent(gap, line -> figure(line, Statistic.GAP));
    table.addUnlessAbsent("proven", SummaryTable::shareProven);
    table.addUnlessAbsent("no design", line -> count(line.rows().withoutDesign()));
    table.addUnlessAbsent("error", line -> count(line.rows().errors()));
    return table.render(
        heavy ? List.of(OF_PAPER, "bound") : List.of(OF_PAPER, "bound", "median"),
        List.of("proven", gap, "no design", "error", "rows"));
  }

  private static Optional<String> adjusted(List<Line> lines, int width) {
    List<Line> few = lines.stream().filter(line -> line.adjusted().isPresent()).toList();
    if (few.isEmpty()) {
      return Optional.empty();
    }
    PointListing<Line> table = new PointListing<>(few, Line::point, width);
    table.add(
        ("adjusted mean " + few.get(0).rows().metric().unit().symbol()).strip(),
        line -> adjusted(line, AdjustedMean::mean));
    table.add(
        "95% interval",
        line -> interval(adjusted(line, AdjustedMean::low), adjusted(line, AdjustedMean::high)));
    return Optional.of(
        Screen.wrapped(
                "Designers on fewer realizations, corrected by how starris fared on those and on all:",
                width)
            + table.render(List.of(), List.of()));
  }

  private static String adjusted(Line line, Function<AdjustedMean, Double> figure) {
    AdjustedMean adjusted = line.adjusted().orElseThrow();
    int digits = Unit.digits(adjusted.mean(), adjusted.high() - adjusted.mean());
    double level = figure.apply(adjusted);
    return Double.isFinite(level) ? line.rows().metric().unit().text(level, digits) : ABSENT;
  }

  private static Optional<String> achieved(List<Line> lines, int width) {
    List<Measure> measures = Point.achieved(lines.stream().map(Line::point));
    if (measures.isEmpty()) {
      return Optional.empty();
    }
    PointListing<Line> table = new PointListing<>(lines, Line::point, width);
    for (Measure measure : measures) {
      table.add(Label.of(measure, lines.get(0).point()).title(), line -> mean(line, measure));
    }
    return Optional.of(
        Screen.wrapped("On the true channels (a share of the rows, and means in bit/s/Hz):", width)
            + table.render(List.of(), List.of()));
  }

  private static List<String> notes(List<PointSummary> points, String tables) {
    List<String> notes = new ArrayList<>();
    if (tables.contains(OF_PAPER)) {
      notes.add(
          OF_PAPER
              + " is what the paper's algorithms reached, before any local search from there.");
    }
    if (tables.contains(" proven")
        && points.stream().anyMatch(it -> it.get(Statistic.SHARE_PROVEN) < 0.5)) {
      notes.add(
          "proven counts the designs that reach their bound. Bounds can be loose, so 0% does not mean poor designs: on average, the best possible design is at most the gap away.");
    }
    if (points.stream().anyMatch(PointSummary::heavyTail)) {
      notes.add("* A few rows decide this mean (heavy_tail), so use the median.");
    }
    if (points.stream().anyMatch(point -> point.leavesOut(point.metric()))) {
      notes.add(
          "! This mean leaves out rows that have no design or ended in an error. Those are often"
              + " the hard ones, so it can look better than it is. Compare on the same rows, in"
              + " differences.csv.");
    }
    for (RowStatus status : RowStatus.values()) {
      long rows = points.stream().mapToLong(point -> point.count(status)).sum();
      if (rows > 0 && status != RowStatus.SOLVED) {
        String count =
            String.format(Locale.ROOT, "Rows with the status %s: %,d.", Words.name(status), rows);
        notes.add(
            count
                + (status == RowStatus.ITERATION_LIMIT
                    ? " Their designs are valid."
                    : Reasons.commonest(status, points).map(SummaryTable::reason).orElse("")));
      }
    }
    return notes;
  }

  private static String reason(Reason reason) {
    return String.format(
        Locale.ROOT, " The commonest reason, in %,d of them: %s", reason.rows(), reason.example());
  }

  private static String count(long count) {
    return count == 0 ? ABSENT : Long.toString(count);
  }

  private static String mean(Line line, Measure measure) {
    return (line.rows().leavesOut(measure) ? "!" : "")
        + (line.rows().heavyTail(measure) ? "*" : "")
        + figure(line, measure, Statistic.MEAN);
  }

  private static String leftOut(Line line) {
    double share = line.rows().shareLeftOut(line.rows().metric());
    return share == 0 ? ABSENT : LeftOut.percent(share);
  }

  private static String interval(Line line) {
    return interval(figure(line, Statistic.CI_LOW), figure(line, Statistic.CI_HIGH));
  }

  private static String interval(String low, String high) {
    if (high.equals(ABSENT)) {
      return ABSENT;
    }
    return low.equals(ABSENT) ? "below " + high : low + " to " + high;
  }

  private static String shareProven(Line line) {
    double share = line.rows().get(Statistic.SHARE_PROVEN);
    // Rounded down: 100% means every row.
    return Double.isNaN(share) ? ABSENT : (int) (100 * share + 1e-9) + "%";
  }

  private static String figure(Line line, Statistic statistic) {
    return figure(line, line.rows().metric(), statistic);
  }

  private static String figure(Line line, Measure measure, Statistic statistic) {
    return line.rows().text(measure, statistic).orElse(ABSENT);
  }
}
