package dev.starris.jobs.report;

import dev.starris.jobs.figure.Dash;
import dev.starris.jobs.figure.Scale;
import dev.starris.jobs.metric.Measure;
import dev.starris.jobs.metric.Metric;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.summary.Label;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The layout of one plot, whichever statistic it shows: which point stands where.
 *
 * @param axis the one that runs along x
 * @param levels the points at a word, such as continuous, on an axis that has numbers besides
 */
record Panel(
    Axis axis,
    String traffic,
    Caption caption,
    Scale x,
    Map<Curve, List<Stop>> curves,
    List<Level> levels) {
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

  /** A line across the plot, whose stop is the end that has a marker. */
  record Level(String name, Dash dash, Stop stop) {}

  static Panel along(Axis axis, Caption caption, SortedMap<Object, Scenario> scenarios) {
    List<Object> numbers = scenarios.keySet().stream().filter(Axis::isPlainNumber).toList();
    List<Object> values = numbers.size() > 1 ? numbers : List.copyOf(scenarios.keySet());
    Scale x = scale(axis, values);
    List<Curve> all = curves(List.copyOf(scenarios.values()));
    Map<Curve, List<Stop>> curves = new TreeMap<>();
    all.forEach(curve -> curves.put(curve, new ArrayList<>()));
    List<Level> levels = new ArrayList<>();
    double sidestep = Math.min(SIDESTEP, MAX_SPREAD / all.size());
    for (Map.Entry<Object, Scenario> entry : scenarios.entrySet()) {
      Object value = entry.getKey();
      int index = values.indexOf(value);
      for (Curve curve : entry.getValue().curves().keySet()) {
        if (index < 0) {
          levels.add(level(axis, x, value, entry.getValue(), curve));
          continue;
        }
        double place =
            x.kind() == Scale.Kind.WORDS
                ? index + sidestep * (all.indexOf(curve) - (all.size() - 1) / 2.0)
                : axis.place((Number) value);
        Objects.requireNonNull(curves.get(curve))
            .add(new Stop(place, axis.setting(value), entry.getValue(), curve));
      }
    }
    String traffic = scenarios.values().iterator().next().traffic();
    return new Panel(axis, traffic, caption, x, curves, levels);
  }

  /** For a scenario that lies on no curve. */
  static Panel sideBySide(Scenario scenario, Caption caption) {
    Map<Curve, List<Stop>> curves = new TreeMap<>();
    for (Curve curve : scenario.curves().keySet()) {
      curves.put(curve, List.of(new Stop(curves.size(), "", scenario, curve)));
    }
    Axis axis = scenario.roles().compared().get(0);
    Scale x = Scale.words(axis.title(), curves.keySet().stream().map(Curve::name).toList());
    return new Panel(axis, scenario.traffic(), caption, x, curves, List.of());
  }

  /** Rayleigh fading and no error lie beyond the low end of their axes, the others the high end. */
  private static Level level(Axis axis, Scale x, Object word, Scenario scenario, Curve curve) {
    boolean low = word.equals(Double.NEGATIVE_INFINITY) || word.equals("off");
    Stop stop = new Stop(low ? x.min() : x.max(), axis.setting(word), scenario, curve);
    return new Level(Axis.capitalised(stop.text()), low ? Dash.LOOSE : Dash.LONG, stop);
  }

  String column() {
    return axis.column();
  }

  Metric metric() {
    return stops().get(0).point().metric();
  }

  /** Equal for the panels of one objective. */
  String objective() {
    return Label.of(stops().get(0).point()).id();
  }

  Label label(Measure measure) {
    return Label.of(measure, points().toList());
  }

  /** What it is drawn for beside its metric. */
  List<Measure> achieved() {
    return Point.achieved(points());
  }

  boolean joined() {
    return x.kind() != Scale.Kind.WORDS;
  }

  /** Those on the curves, and then those of the levels. */
  List<Stop> stops() {
    return Stream.concat(onCurves().stream(), levels.stream().map(Level::stop)).toList();
  }

  Stream<Point> points() {
    return stops().stream().map(Stop::point);
  }

  List<Stop> onCurves() {
    return curves.values().stream().flatMap(List::stream).toList();
  }

  private static Scale scale(Axis axis, List<Object> values) {
    if (!values.stream().allMatch(Axis::isPlainNumber)) {
      return Scale.words(axis.title(), values.stream().map(axis::text).toList());
    }
    List<Double> numbers = values.stream().map(value -> axis.place((Number) value)).toList();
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
