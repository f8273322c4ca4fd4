package dev.starris.jobs.report;

import dev.starris.jobs.metric.Measure;
import dev.starris.jobs.metric.Statistic;
import dev.starris.jobs.metric.Unit;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.summary.AdjustedMean;
import dev.starris.jobs.summary.Aggregates;
import dev.starris.jobs.summary.LeftOut;
import dev.starris.jobs.summary.Outage;
import dev.starris.jobs.summary.PointPair;
import dev.starris.jobs.summary.PointSummary;
import dev.starris.jobs.summary.Summary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Finds a point's summary, and writes the notes below a plot on what its means leave out. */
final class Findings {
  private static final int MAX_NAMED = 4;

  private final Map<String, Summary.Line> byPoint = new HashMap<>();

  private final Aggregates found;

  /** One that knows of no pairs. */
  Findings(Summary summary) {
    this(summary, new Aggregates());
  }

  Findings(Summary summary, Aggregates found) {
    this.found = found;
    summary.lines().forEach(line -> byPoint.put(line.point().id(), line));
  }

  PointSummary of(Point point) {
    return Objects.requireNonNull(byPoint.get(point.id())).rows();
  }

  /** What a plot shows in place of the point's plain mean of this measure. */
  Optional<AdjustedMean> adjusted(Point point, Measure measure) {
    return Objects.requireNonNull(byPoint.get(point.id()))
        .adjusted()
        .filter(mean -> measure.equals(point.metric()));
  }

  /**
   * The point's mean on the realizations that the other has too. A slow designer has only the first
   * few, which may be easier or harder than all of them together.
   */
  double meanBeside(Point point, Point other) {
    Unit unit = point.metric().unit();
    return found
        .difference(new PointPair(point.id(), other.id()))
        .map(pair -> pair.level(unit))
        .or(
            () ->
                found
                    .difference(new PointPair(other.id(), point.id()))
                    .map(pair -> pair.level(unit) - pair.in(unit)))
        .orElseGet(() -> of(point).get(Statistic.MEAN));
  }

  /** What a legend adds to the name of a curve whose means in this panel leave rows out. */
  String caveat(Panel panel, Curve curve, Measure measure) {
    return LeftOut.caveat(
        panel.stops().stream().filter(it -> it.curve().equals(curve)).map(it -> of(it.point())),
        measure);
  }

  /** Explains filled and ringed markers, and names the points that have no mean to plot. */
  List<String> notes(Panel panel) {
    return notes(panel, panel.metric());
  }

  List<String> notes(Panel panel, Measure measure) {
    List<String> notes = new ArrayList<>();
    panel.label(measure).footnote().ifPresent(notes::add);
    listed(panel, stop -> adjusted(stop.point(), measure).isPresent(), stop -> stop.curve().name())
        .ifPresent(
            points ->
                notes.add(
                    "Adjusted means: a designer's few realizations are corrected by how starris fared on"
                        + " those and on all. Adjusted here: "
                        + points));
    named(panel, rows -> rows.leavesOut(measure), stop -> curveAndShare(stop, measure))
        .ifPresent(
            points ->
                notes.add(
                    "Filled markers: the mean leaves out realizations without a result. Those are"
                        + " often the hard ones, so it can look better than it is. Left out: "
                        + points));
    named(
            panel,
            rows -> rows.designs() == 0 && rows.withoutDesign() > 0,
            stop -> stop.curve().name())
        .ifPresent(points -> notes.add("No design on any realization: " + points));
    named(panel, rows -> rows.heavyTail(measure), this::curveAndMedian)
        .ifPresent(
            points ->
                notes.add(
                    "Ringed markers: a few realizations decide the mean, so neither it nor its interval"
                        + " can be trusted. Use the median: "
                        + points));
    named(panel, rows -> rows.errors() > 0, stop -> stop.curve().name())
        .ifPresent(
            points -> notes.add("Realizations that ended in an error are left out: " + points));
    return notes;
  }

  /** A logarithmic axis has no place for an outage of 0, so such points are named. */
  List<String> outageNotes(Panel panel, double threshold) {
    List<String> notes = new ArrayList<>(panel.label(panel.metric()).footnote().stream().toList());
    named(
            panel,
            rows -> rows.realizations() > 0 && Outage.at(threshold, rows).missed() == 0,
            stop -> stop.curve().name())
        .ifPresent(points -> notes.add("No outage on any realization: " + points));
    named(panel, rows -> rows.errors() > 0, stop -> stop.curve().name())
        .ifPresent(points -> notes.add("Filled markers leave out errors: " + points));
    return notes;
  }

  private Optional<String> named(
      Panel panel, Predicate<PointSummary> kind, Function<Panel.Stop, String> name) {
    return listed(panel, stop -> kind.test(of(stop.point())), name);
  }

  /** The end of a sentence that lists the panel's points of some kind, by their places. */
  private static Optional<String> listed(
      Panel panel, Predicate<Panel.Stop> kind, Function<Panel.Stop, String> name) {
    Map<String, List<String>> namesByPlace = new LinkedHashMap<>();
    for (Panel.Stop stop : panel.stops()) {
      if (kind.test(stop)) {
        namesByPlace.computeIfAbsent(stop.text(), first -> new ArrayList<>()).add(name.apply(stop));
      }
    }
    List<String> places = new ArrayList<>();
    namesByPlace.forEach(
        (place, names) ->
            places.add(String.join(", ", names) + (place.isEmpty() ? "" : " at " + place)));
    if (places.isEmpty()) {
      return Optional.empty();
    }
    int unnamed = Math.max(0, places.size() - MAX_NAMED);
    return Optional.of(
        String.join("; ", places.subList(0, places.size() - unnamed))
            + (unnamed == 0 ? "." : "; and " + unnamed + " more."));
  }

  private String curveAndShare(Panel.Stop stop, Measure measure) {
    return stop.curve().name() + " " + LeftOut.percent(of(stop.point()).shareLeftOut(measure));
  }

  private String curveAndMedian(Panel.Stop stop) {
    Point point = stop.point();
    Unit unit = point.metric().unit();
    double median = of(point).get(Statistic.P50);
    String level =
        unit.isFloating() ? unit.text(median) : String.format(Locale.ROOT, "%.1f", median);
    return stop.curve().name()
        + " "
        + (level + " " + unit.symbol()).strip().replaceFirst("^-", "−");
  }
}
