package dev.starris.jobs.report;

import dev.starris.jobs.figure.Scale;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.PointColumn;
import dev.starris.jobs.summary.Summary;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a reader is told of one column of the points.
 *
 * @param index in {@link PointColumn#ALL}
 */
record Axis(int index) {
  /** Numbers before words, such as 3 before continuous. */
  static final Comparator<Object> VALUE_ORDER =
      Comparator.comparingDouble(
              (Object value) -> value instanceof Number number ? number.doubleValue() : Double.NaN)
          .thenComparing(Object::toString);

  private static final Map<String, String> UNITS = Map.of("db", "dB", "dbm", "dBm", "m", "m");
  private static final Map<String, String> SYMBOLS =
      Map.of("elements", "M", "antennas", "N", "sinr_db", "SINR", "budget_dbm", "power");

  /** Where the column's own name, in words, would not do. */
  private static final Map<String, String> NAMES =
      Map.ofEntries(
          Map.entry("elements", "number of elements M"),
          Map.entry("antennas", "number of antennas N"),
          Map.entry("sinr_db", "SINR target"),
          Map.entry("budget_dbm", "transmit power budget"),
          Map.entry("noise_dbm", "noise power"),
          Map.entry("exponent_to_surface", "path-loss exponent to the surface"),
          Map.entry("exponent_to_users", "path-loss exponent to the users"),
          Map.entry("rician_to_surface_db", "Rician factor to the surface"),
          Map.entry("rician_to_users_db", "Rician factor to the users"),
          Map.entry("direct_rician_db", "Rician factor of the direct links"),
          Map.entry("direct_exponent", "path-loss exponent of the direct links"));

  static Axis named(String column) {
    return new Axis(PointColumn.ALL.stream().map(PointColumn::name).toList().indexOf(column));
  }

  String column() {
    return PointColumn.ALL.get(index).name();
  }

  /** Null where the column's key has no effect. */
  @Nullable Object valueAt(Point point) {
    Object cell = point.cells().get(index);
    return cell == null && column().equals("phase_bits") ? "continuous" : cell;
  }

  /** For the side of a plot, as in "SINR target (dB)". */
  String title() {
    return capitalised(name()) + (unit().isEmpty() ? "" : " (" + unit() + ")");
  }

  /** For a caption, as in "SINR = 10 dB". */
  String setting(Object value) {
    String unit = isPlainNumber(value) && !unit().isEmpty() ? " " + unit() : "";
    return SYMBOLS.getOrDefault(column(), name()) + " = " + text(value) + unit;
  }

  /** For a file's name, as in "sinr_db_10". */
  String slug(Object value) {
    return column() + "_" + Summary.text(value).toLowerCase(Locale.ROOT);
  }

  static String text(Object value) {
    if (value instanceof Number number) {
      if (isPlainNumber(number)) {
        return Scale.text(BigDecimal.valueOf(number.doubleValue()));
      }
      return number.doubleValue() < 0 ? "Rayleigh" : "line of sight";
    }
    if (value instanceof Boolean flag) {
      return flag ? "on" : "off";
    }
    return value.toString();
  }

  static boolean isPlainNumber(Object value) {
    return value instanceof Number number && Double.isFinite(number.doubleValue());
  }

  static String capitalised(String text) {
    return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  private String name() {
    List<String> words = words();
    return NAMES.getOrDefault(
        column(), String.join(" ", words.subList(0, words.size() - (unit().isEmpty() ? 0 : 1))));
  }

  private String unit() {
    List<String> words = words();
    return UNITS.getOrDefault(words.get(words.size() - 1), "");
  }

  private List<String> words() {
    return List.of(column().split("_", -1));
  }
}
