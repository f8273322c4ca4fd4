package dev.starris.jobs.report;

import dev.starris.jobs.metric.Measure;
import dev.starris.jobs.metric.Reported;
import dev.starris.jobs.metric.Statistic;
import dev.starris.jobs.metric.Unit;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.summary.LeftOut;
import dev.starris.jobs.summary.Outage;
import dev.starris.jobs.summary.PointSummary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** Writes the notes below a plot, on what its numbers are and on what they leave out. */
record PanelNotes(Findings findings, Panel panel) {
  private static final int MAX_NAMED = 4;

  /** Explains filled and ringed markers, and names the points that have no mean to plot. */
  List<String> of(Measure measure) {
    List<String> notes = new ArrayList<>();
    panel.label(measure).footnote().ifPresent(notes::add);
    if (measure.equals(Reported.TIME)) {
      notes.add(onTime());
    }
    listed(
            stop -> findings.adjusted(stop.point(), measure).isPresent(),
            stop -> stop.curve().name())
        .ifPresent(
            points ->
                notes.add(
                    "Adjusted means: a designer's few realizations are corrected by how starris fared on"
                        + " those and on all. Adjusted here: "
                        + points));
    named(rows -> rows.leavesOut(measure), stop -> curveAndShare(stop, measure))
        .ifPresent(
            points ->
                notes.add(
                    "Filled markers: the mean leaves out realizations without a result. Those are"
                        + " often the hard ones, so it can look better than it is. Left out: "
                        + points));
    named(rows -> rows.designs() == 0 && rows.withoutDesign() > 0, stop -> stop.curve().name())
        .ifPresent(points -> notes.add("No design on any realization: " + points));
    named(rows -> rows.heavyTail(measure), this::curveAndMedian)
        .ifPresent(
            points ->
                notes.add(
                    "Ringed markers: a few realizations decide the mean, so neither it nor its interval"
                        + " can be trusted. Use the median: "
                        + points));
    named(rows -> rows.errors() > 0, stop -> stop.curve().name())
        .ifPresent(
            points -> notes.add("Realizations that ended in an error are left out: " + points));
    return notes;
  }

  /** A logarithmic axis has no place for an outage of 0, so such points are named. */
  List<String> ofOutage(double threshold) {
    List<String> notes = new ArrayList<>(panel.label(panel.metric()).footnote().stream().toList());
    named(
            rows -> rows.realizations() > 0 && Outage.at(threshold, rows).missed() == 0,
            stop -> stop.curve().name())
        .ifPresent(points -> notes.add("No outage on any realization: " + points));
    named(rows -> rows.errors() > 0, stop -> stop.curve().name())
        .ifPresent(points -> notes.add("Filled markers leave out errors: " + points));
    return notes;
  }

  /** Our times are not those of one algorithm alone, which a comparison must say. */
  private String onTime() {
    List<Point> ours = panel.points().filter(point -> point.designer().isEmpty()).toList();
    boolean bounded =
        ours.stream().anyMatch(it -> !Double.isNaN(findings.of(it).get(Statistic.BOUND)));
    boolean shared = ours.stream().map(Point::scheme).distinct().count() > 1;
    return "The intervals run between the quartiles."
        + (bounded ? " The time of starris includes its bound." : "")
        + (shared
            ? " Its schemes share their work on a channel, so one may take longer alone."
            : "");
  }

  private Optional<String> named(Predicate<PointSummary> kind, Function<Panel.Stop, String> name) {
    return listed(stop -> kind.test(findings.of(stop.point())), name);
  }

  /** The end of a sentence that lists the points of some kind, with places unless all have them. */
  private Optional<String> listed(Predicate<Panel.Stop> kind, Function<Panel.Stop, String> name) {
    Map<String, List<String>> namesByPlace = new LinkedHashMap<>();
    for (Panel.Stop stop : panel.stops()) {
      List<String> names = namesByPlace.computeIfAbsent(stop.text(), first -> new ArrayList<>());
      if (kind.test(stop)) {
        names.add(name.apply(stop));
      }
    }
    boolean everywhere = Set.copyOf(namesByPlace.values()).size() == 1;
    List<String> places =
        namesByPlace.entrySet().stream()
            .filter(it -> !it.getValue().isEmpty())
            .map(it -> joined(it.getValue()) + (everywhere ? "" : " at " + it.getKey()))
            .distinct()
            .toList();
    int unnamed = Math.max(0, places.size() - MAX_NAMED);
    return places.isEmpty()
        ? Optional.empty()
        : Optional.of(
            String.join("; ", places.subList(0, places.size() - unnamed))
                + (unnamed == 0 ? "." : "; and " + unnamed + " more."));
  }

  /** A curve's name may have commas of its own. */
  private static String joined(List<String> names) {
    return String.join(names.stream().anyMatch(it -> it.contains(",")) ? " and " : ", ", names);
  }

  private String curveAndShare(Panel.Stop stop, Measure measure) {
    return stop.curve().name()
        + " "
        + LeftOut.percent(findings.of(stop.point()).shareLeftOut(measure));
  }

  private String curveAndMedian(Panel.Stop stop) {
    Point point = stop.point();
    Unit unit = point.metric().unit();
    double median = findings.of(point).get(Statistic.P50);
    String level =
        unit.isFloating() ? unit.text(median) : String.format(Locale.ROOT, "%.1f", median);
    return stop.curve().name()
        + " "
        + (level + " " + unit.symbol()).strip().replaceFirst("^-", "−");
  }
}
