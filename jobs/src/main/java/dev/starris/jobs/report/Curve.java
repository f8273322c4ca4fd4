package dev.starris.jobs.report;

import dev.starris.jobs.figure.Dash;
import dev.starris.jobs.figure.Marker;
import dev.starris.jobs.figure.Series;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the points of one line in a chart have in common, and those of a pair differ in. It looks
 * the same in every plot of a report. {@link Curves} makes them.
 *
 * @param position among the report's curves
 * @param values of the compared columns; null where one has no effect
 */
record Curve(
    int position,
    List<@Nullable Object> values,
    String name,
    String colour,
    Marker marker,
    Dash dash)
    implements Comparable<Curve> {
  /** The caveat follows its name in the legend. */
  Series series(String caveat, boolean joined, List<Series.Sample> samples) {
    return new Series(name + caveat, colour, marker, joined, dash, samples);
  }

  @Override
  public int compareTo(Curve other) {
    return Integer.compare(position, other.position);
  }
}
