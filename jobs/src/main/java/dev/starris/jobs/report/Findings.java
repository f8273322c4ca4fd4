package dev.starris.jobs.report;

import dev.starris.jobs.figure.Series.Mark;
import dev.starris.jobs.figure.Series.Sample;
import dev.starris.jobs.metric.Measure;
import dev.starris.jobs.metric.Reported;
import dev.starris.jobs.metric.Statistic;
import dev.starris.jobs.metric.Unit;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.summary.AdjustedMean;
import dev.starris.jobs.summary.Aggregates;
import dev.starris.jobs.summary.LeftOut;
import dev.starris.jobs.summary.PointPair;
import dev.starris.jobs.summary.PointSummary;
import dev.starris.jobs.summary.Summary;
import dev.starris.jobs.summary.Work;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Finds what the summary says of a point, in the form that plots need. */
final class Findings {
  private final Map<String, Summary.Line> byPoint = new HashMap<>();

  private final Aggregates found;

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

  /** A mean, and the number of rows that it is over. */
  record Part(double mean, long rows) {}

  /**
   * The point's mean on the realizations that it shares with the first of the others it pairs with.
   */
  Part beside(Point point, List<Point> others) {
    Unit unit = point.metric().unit();
    for (Point other : others) {
      Optional<Part> shared =
          found
              .difference(new PointPair(point.id(), other.id()))
              .map(pair -> new Part(pair.level(unit), pair.pairs()))
              .or(
                  () ->
                      found
                          .difference(new PointPair(other.id(), point.id()))
                          .map(pair -> new Part(pair.level(unit) - pair.in(unit), pair.pairs())));
      if (shared.isPresent()) {
        return shared.get();
      }
    }
    return new Part(of(point).get(Statistic.MEAN), of(point).designs());
  }

  /**
   * What a plot shows of a measure. Of the time, that is the median with its quartiles: a mean
   * would be decided by the first rows, which start a program.
   */
  Sample sample(double x, Point point, Measure measure) {
    PointSummary rows = of(point);
    if (measure.equals(Reported.TIME)) {
      return new Sample(
          x,
          rows.get(measure, Statistic.P50),
          rows.get(measure, Statistic.P25),
          rows.get(measure, Statistic.P75),
          Mark.OPEN);
    }
    Optional<AdjustedMean> adjusted = adjusted(point, measure);
    double low = adjusted.map(AdjustedMean::low).orElse(rows.get(measure, Statistic.CI_LOW));
    return new Sample(
        x,
        adjusted.map(AdjustedMean::mean).orElse(rows.get(measure, Statistic.MEAN)),
        Double.isNaN(low) ? Double.NEGATIVE_INFINITY : low,
        adjusted.map(AdjustedMean::high).orElse(rows.get(measure, Statistic.CI_HIGH)),
        rows.leavesOut(measure) ? Mark.FILLED : Mark.OPEN,
        rows.heavyTail(measure));
  }

  /** What the designers of a panel have told of their work: any extra numbers, and their time. */
  List<Measure> work(Panel panel) {
    List<PointSummary> theirs =
        panel.points().filter(point -> point.designer().isPresent()).map(this::of).toList();
    List<Measure> told = new ArrayList<>(Work.extrasOf(theirs.stream()));
    if (theirs.stream().anyMatch(rows -> rows.get(Reported.TIME, Statistic.P50) > 0)) {
      told.add(Reported.TIME);
    }
    return told;
  }

  /** What a legend adds to the name of a curve whose means in this panel leave rows out. */
  String caveat(Panel panel, Curve curve, Measure measure) {
    return LeftOut.caveat(
        panel.stops().stream().filter(it -> it.curve().equals(curve)).map(it -> of(it.point())),
        measure);
  }
}
