package dev.starris.jobs.report;

import dev.starris.jobs.figure.Scale;
import dev.starris.jobs.study.Point;
import dev.starris.model.Scheme;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/**
 * The layout of one plot, whichever measure it shows: which point stands where.
 *
 * @param column the one that runs along the x axis
 */
record Panel(
    String column, String traffic, Caption caption, Scale x, Map<Scheme, List<Stop>> curves) {
  private static final double LOGARITHMIC_FROM_RATIO = 100;

  /** Along words, schemes stand side by side, so that their error bars do not overlap. */
  private static final double SIDESTEP = 0.11;

  /** A point's place on the x axis, and the axis's value there as text. */
  record Stop(double x, String text, Point point) {}

  static Panel along(Axis axis, Caption caption, SortedMap<Object, Scenario> scenarios) {
    Scale x = scale(axis, List.copyOf(scenarios.keySet()));
    List<Scheme> schemes = schemes(List.copyOf(scenarios.values()));
    Map<Scheme, List<Stop>> curves = new EnumMap<>(Scheme.class);
    int index = 0;
    String traffic = "";
    for (Map.Entry<Object, Scenario> entry : scenarios.entrySet()) {
      for (Point point : entry.getValue().points()) {
        Scheme scheme = Scenario.scheme(point);
        double place =
            x.kind() == Scale.Kind.WORDS
                ? index + SIDESTEP * (schemes.indexOf(scheme) - (schemes.size() - 1) / 2.0)
                : ((Number) entry.getKey()).doubleValue();
        curves
            .computeIfAbsent(scheme, first -> new ArrayList<>())
            .add(new Stop(place, axis.setting(entry.getKey()), point));
      }
      traffic = entry.getValue().traffic();
      index++;
    }
    return new Panel(axis.column(), traffic, caption, x, curves);
  }

  /** For a scenario that lies on no curve. */
  static Panel byScheme(Scenario scenario, Caption caption) {
    Map<Scheme, List<Stop>> curves = new EnumMap<>(Scheme.class);
    for (Point point : scenario.points()) {
      curves.put(Scenario.scheme(point), List.of(new Stop(curves.size(), "", point)));
    }
    List<String> names = curves.keySet().stream().map(scheme -> Look.of(scheme).name()).toList();
    return new Panel("scheme", scenario.traffic(), caption, Scale.words("Scheme", names), curves);
  }

  boolean joined() {
    return x.kind() != Scale.Kind.WORDS;
  }

  List<Stop> stops() {
    return curves.values().stream().flatMap(List::stream).toList();
  }

  private static Scale scale(Axis axis, List<Object> values) {
    if (!values.stream().allMatch(Axis::isPlainNumber)) {
      return Scale.words(axis.title(), values.stream().map(Axis::text).toList());
    }
    List<Double> numbers = values.stream().map(value -> ((Number) value).doubleValue()).toList();
    double least = numbers.get(0);
    double most = numbers.get(numbers.size() - 1);
    // Values that crowd at the low end were meant as factors, not as steps.
    boolean geometric =
        least > 0
            && most >= LOGARITHMIC_FROM_RATIO * least
            && numbers.get((numbers.size() - 1) / 2) < most / 5;
    return geometric && !axis.column().contains("_db")
        ? Scale.decades(axis.title(), numbers.stream().mapToDouble(Double::doubleValue))
        : Scale.spanning(axis.title(), numbers);
  }

  private static List<Scheme> schemes(List<Scenario> scenarios) {
    return scenarios.stream()
        .flatMap(scenario -> scenario.points().stream())
        .map(Scenario::scheme)
        .distinct()
        .sorted()
        .toList();
  }
}
