package dev.starris.jobs.report;

import dev.starris.jobs.study.Point;
import dev.starris.jobs.summary.PairedDifference;
import java.util.ArrayList;
import java.util.List;

/** The paired differences between the curves of one scenario. */
final class Comparison {
  /** A point against one whose curve comes earlier. */
  record Pair(Point point, Point reference, PairedDifference difference) {}

  private final Scenario scenario;

  private final List<Pair> pairs = new ArrayList<>();

  Comparison(Scenario scenario) {
    this.scenario = scenario;
    List<Point> points = scenario.points();

    for (int reference = 0; reference < points.size(); reference++) {
      for (Point point : points.subList(reference + 1, points.size())) {
        pairs.add(new Pair(point, points.get(reference), new PairedDifference()));
      }
    }
  }

  /**
   * Adds the next realizations.
   *
   * @param values for each of the scenario's points, from the same realization on; NaN without a
   *     design
   */
  void add(List<double[]> values) {
    for (Pair pair : pairs) {
      double[] own = values.get(scenario.points().indexOf(pair.point()));
      double[] references = values.get(scenario.points().indexOf(pair.reference()));
      for (int i = 0; i < Math.min(own.length, references.length); i++) {
        if (!Double.isNaN(own[i]) && !Double.isNaN(references[i])) {
          pair.difference().add(own[i], references[i]);
        }
      }
    }
  }

  Scenario scenario() {
    return scenario;
  }

  /** Those that share a realization with a design. */
  List<Pair> pairs() {
    return pairs.stream().filter(pair -> pair.difference().pairs() > 0).toList();
  }
}
