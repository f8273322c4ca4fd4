package dev.starris.jobs.report;

import dev.starris.jobs.figure.Marker;
import dev.starris.jobs.figure.Series;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.value.Words;
import dev.starris.model.Scheme;
import java.util.List;

/**
 * What the points of one line in a chart have in common, and those of a pair differ in. It has the
 * same name, colour and marker in every plot.
 */
record Curve(Scheme scheme) implements Comparable<Curve> {
  /** Okabe and Ito's, which colour-blind readers can tell apart. Schemes take them in turn. */
  private static final List<String> COLOURS =
      List.of("D55E00", "0072B2", "009E73", "CC79A7", "333333", "E69F00", "56B4E9");

  private static final List<Marker> MARKERS =
      List.of(Marker.CIRCLE, Marker.SQUARE, Marker.TRIANGLE, Marker.DIAMOND, Marker.WEDGE);

  private static final int MAX_ACRONYM_LENGTH = 3;

  static Curve of(Point point) {
    return new Curve(point.surface().scheme());
  }

  static String colour(Scheme scheme) {
    return COLOURS.get(position(scheme) % COLOURS.size());
  }

  String id() {
    return Words.name(scheme);
  }

  String name() {
    return scheme.name().length() <= MAX_ACRONYM_LENGTH ? scheme.name() : Axis.capitalised(id());
  }

  String colour() {
    return colour(scheme);
  }

  Marker marker() {
    return MARKERS.get(position(scheme) % MARKERS.size());
  }

  Series series(boolean joined, List<Series.Sample> samples) {
    return new Series(name(), colour(), marker(), joined, samples);
  }

  @Override
  public int compareTo(Curve other) {
    return scheme.compareTo(other.scheme);
  }

  private static int position(Scheme scheme) {
    return List.of(Scheme.values()).indexOf(scheme);
  }
}
