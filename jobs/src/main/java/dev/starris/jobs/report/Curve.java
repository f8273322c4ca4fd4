package dev.starris.jobs.report;

import dev.starris.jobs.figure.Marker;
import dev.starris.jobs.figure.Series;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.SchemeChoice;
import dev.starris.jobs.summary.Summary;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What the points of one line in a chart have in common, and those of a pair differ in. It has the
 * same name, colour and marker in every plot.
 *
 * @param access empty where it has no effect, or where no point of the study uses NOMA
 */
record Curve(SchemeChoice scheme, String access) implements Comparable<Curve> {
  static final List<String> COLUMNS = List.of("scheme", "access");

  private static final Axis ACCESS = Axis.named("access");

  /** Okabe and Ito's, which colour-blind readers can tell apart. Schemes take them in turn. */
  private static final List<String> COLOURS =
      List.of("D55E00", "0072B2", "009E73", "CC79A7", "333333", "E69F00", "56B4E9");

  private static final List<Marker> MARKERS =
      List.of(
          Marker.CIRCLE,
          Marker.SQUARE,
          Marker.TRIANGLE,
          Marker.DIAMOND,
          Marker.WEDGE,
          Marker.PENTAGON,
          Marker.LEFT,
          Marker.RIGHT);

  /** Where the scheme's own word would not do in a legend. */
  private static final Map<String, String> NAMES = Map.of("none", "No surface");

  private static final int MAX_ACRONYM_LENGTH = 3;

  static Curve of(Point point) {
    return of(point, true);
  }

  static Curve of(Point point, boolean namesAccess) {
    Object access = namesAccess ? ACCESS.valueAt(point) : null;
    return new Curve(point.scheme(), Summary.text(access));
  }

  static String colour(SchemeChoice scheme) {
    return COLOURS.get(position(scheme) % COLOURS.size());
  }

  boolean isNoma() {
    return access.equals("noma");
  }

  String id() {
    return scheme.name() + (access.isEmpty() ? "" : "-" + access);
  }

  String name() {
    String word = scheme.name();
    String plain =
        word.length() <= MAX_ACRONYM_LENGTH
            ? word.toUpperCase(Locale.ROOT)
            : Axis.capitalised(word);
    return (NAMES.getOrDefault(word, plain) + " " + access.toUpperCase(Locale.ROOT)).strip();
  }

  String colour() {
    return colour(scheme);
  }

  /** NOMA has its scheme's colour, with a broken line and a marker from the other end. */
  Marker marker() {
    int position = position(scheme) % MARKERS.size();
    return MARKERS.get(isNoma() ? MARKERS.size() - 1 - position : position);
  }

  Series series(boolean joined, List<Series.Sample> samples) {
    return new Series(name(), colour(), marker(), joined, isNoma(), samples);
  }

  @Override
  public int compareTo(Curve other) {
    return Comparator.comparing((Curve curve) -> position(curve.scheme))
        .thenComparing(Curve::isNoma)
        .thenComparing(Curve::access)
        .compare(this, other);
  }

  private static int position(SchemeChoice scheme) {
    return SchemeChoice.ALL.indexOf(scheme);
  }
}
