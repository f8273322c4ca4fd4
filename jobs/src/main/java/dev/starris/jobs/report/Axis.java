package dev.starris.jobs.report;

import dev.starris.jobs.figure.Scale;
import dev.starris.jobs.metric.Unit;
import dev.starris.jobs.study.Parameters;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.PointColumn;
import dev.starris.jobs.study.SchemeChoice;
import dev.starris.jobs.study.Spelling;
import dev.starris.jobs.study.value.Numbers;
import dev.starris.jobs.summary.Summary;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How a reader is told of one column of the points. */
record Axis(PointColumn source, Spelling spelling) {
  static final String SCHEME = "scheme";
  static final String DESIGNER = "designer";

  /** The designer of starris's own points, which no user's designer can be called. */
  static final String OWN = "";

  private static final List<String> SCHEMES =
      SchemeChoice.ALL.stream().map(SchemeChoice::name).toList();

  /** All that these points have, with one for each of their formulas' constants. */
  static List<Axis> of(Collection<Point> points) {
    return PointColumn.in(points).stream().map(it -> new Axis(it, Spelling.PLAIN)).toList();
  }

  /** Those that have several values at these points. */
  static List<Axis> swept(Collection<Point> points) {
    return of(points).stream().filter(axis -> axis.valueCount(points) > 1).toList();
  }

  /** A name that is none of the fixed columns is that of a user's number, such as a constant. */
  static Axis named(String column) {
    return new Axis(
        PointColumn.ALL.stream()
            .filter(it -> it.name().equals(column))
            .findAny()
            .orElseGet(() -> new PointColumn(column, Double.class)),
        Spelling.PLAIN);
  }

  /** This axis with the spelling that suits its values at these points. */
  Axis spelledFor(Collection<Point> points) {
    return new Axis(source, Spelling.of(source, points));
  }

  String column() {
    return source.name();
  }

  boolean isParameter() {
    return column().startsWith(Parameters.PREFIX);
  }

  boolean is(String column) {
    return column().equals(column);
  }

  /** Null where the column's key has no effect. */
  @Nullable Object valueAt(Point point) {
    return is(DESIGNER)
        ? Objects.requireNonNullElse(point.cell(source), OWN)
        : point.choice(source);
  }

  /** How many different values it has at these points, where it has an effect. */
  long valueCount(Collection<Point> points) {
    return points.stream().map(this::valueAt).filter(Objects::nonNull).distinct().count();
  }

  /** Numbers before words, such as 3 before continuous. Schemes have an order of their own. */
  Comparator<Object> order() {
    return is(SCHEME)
        ? Comparator.comparingInt(Axis::schemePosition)
        : Comparator.comparingDouble(
                (Object value) ->
                    value instanceof Number number ? number.doubleValue() : Double.NaN)
            .thenComparing(Object::toString);
  }

  static int schemePosition(Object scheme) {
    return SCHEMES.indexOf(scheme.toString());
  }

  /** For the side of a plot, as in "SINR target (dB)". */
  String title() {
    return Unit.titled(
        words().isUsers() ? words().name() : capitalised(words().name()), words().unit());
  }

  /** For a caption or a legend, as in "SINR = 10 dB". */
  String setting(Object value) {
    return is(SCHEME) || is(DESIGNER) ? text(value) : setting(text(value), isPlainNumber(value));
  }

  /** The same for any text in the place of the value. */
  String setting(String text, boolean withUnit) {
    String unit = words().unit();
    return words().symbol() + " = " + text + (withUnit && !unit.isEmpty() ? " " + unit : "");
  }

  /** For a file's name, as in "sinr_db_10". */
  String slug(Object value) {
    String text =
        value instanceof Double number
            ? Summary.text(spelling.shown(number)).toLowerCase(Locale.ROOT)
            : value.equals(OWN) ? "own" : value.toString();
    String safe = text.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9._-]", "_");
    // Two names of designers may differ in nothing that a file's name can hold.
    boolean ambiguous = !safe.equals(text) || value.equals("own");
    return (spelling.asRate() ? "rate" : column().replace('.', '_'))
        + "_"
        + safe
        + (ambiguous ? "_" + Integer.toHexString(text.hashCode()) : "");
  }

  String text(Object value) {
    if (value instanceof Number number) {
      if (isPlainNumber(number)) {
        double shown = place(number);
        boolean extreme = shown != 0 && (Math.abs(shown) < 1e-6 || Math.abs(shown) >= 1e7);
        return extreme
            ? Numbers.plain(shown).replace('-', '−')
            : Scale.text(BigDecimal.valueOf(shown));
      }
      return number.doubleValue() < 0 ? "Rayleigh" : "line of sight";
    }
    if (value instanceof Boolean flag) {
      return flag ? "on" : "off";
    }
    if (is(SCHEME)) {
      return ColumnWords.scheme(value.toString());
    }
    String word = value.equals(OWN) ? "starris" : value.toString();
    return is("access") ? word.toUpperCase(Locale.ROOT) : word;
  }

  /** Where a number stands along this axis. */
  double place(Number value) {
    return spelling.shown(value.doubleValue());
  }

  static boolean isPlainNumber(Object value) {
    return value instanceof Number number && Double.isFinite(number.doubleValue());
  }

  static String capitalised(String text) {
    return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  private ColumnWords words() {
    return spelling.asRate() ? ColumnWords.RATE_TARGET : ColumnWords.of(column());
  }
}
