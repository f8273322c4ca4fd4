package dev.starris.jobs.report;

import dev.starris.jobs.figure.Scale;
import dev.starris.jobs.metric.Metric;
import dev.starris.jobs.study.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The layout of one plot, whichever statistic it shows: which point stands where.
 *
 * @param column the one that runs along the x axis
 */
record Panel(
    String column, String traffic, Caption caption, Scale x, Map<Curve, List<Stop>> curves) {
  private static final double LOGARITHMIC_FROM_RATIO = 100;

  /** Along words, curves stand side by side, so that their error bars do not overlap. */
  private static final double SIDESTEP = 0.11;

  private static final double MAX_SPREAD = 0.8;

  /** A point's place on the x axis, and the axis's value there as text. */
  record Stop(double x, String text, Scenario scenario, Curve curve) {
    Point point() {
      return Objects.requireNonNull(scenario.curves().get(curve));
    }
  }

  static Panel along(Axis axis, Caption caption, SortedMap<Object, Scenario> scenarios) {
    Scale x = scale(axis, List.copyOf(scenarios.keySet()));
    List<Curve> all = curves(List.copyOf(scenarios.values()));
    Map<Curve, List<Stop>> curves = new TreeMap<>();
    double sidestep = Math.min(SIDESTEP, MAX_SPREAD / all.size());
    int index = 0;
    String traffic = "";
    for (Map.Entry<Object, Scenario> entry : scenarios.entrySet()) {
      for (Curve curve : entry.getValue().curves().keySet()) {
        double place =
            x.kind() == Scale.Kind.WORDS
                ? index + sidestep * (all.indexOf(curve) - (all.size() - 1) / 2.0)
                : ((Number) entry.getKey()).doubleValue();
        curves
            .computeIfAbsent(curve, first -> new ArrayList<>())
            .add(new Stop(place, axis.setting(entry.getKey()), entry.getValue(), curve));
      }
      traffic = entry.getValue().traffic();
      index++;
    }
    return new Panel(axis.column(), traffic, caption, x, curves);
  }

  /** For a scenario that lies on no curve. */
  static Panel byScheme(Scenario scenario, Caption caption) {
    Map<Curve, List<Stop>> curves = new TreeMap<>();
    for (Curve curve : scenario.curves().keySet()) {
      curves.put(curve, List.of(new Stop(curves.size(), "", scenario, curve)));
    }
    List<String> names = curves.keySet().stream().map(Curve::name).toList();
    return new Panel("scheme", scenario.traffic(), caption, Scale.words("Scheme", names), curves);
  }

  Metric metric() {
    return stops().get(0).point().metric();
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

  private static List<Curve> curves(List<Scenario> scenarios) {
    return scenarios.stream()
        .flatMap(scenario -> scenario.curves().keySet().stream())
        .distinct()
        .sorted()
        .toList();
  }
}
