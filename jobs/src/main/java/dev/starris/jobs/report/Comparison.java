package dev.starris.jobs.report;

import dev.starris.jobs.study.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What the report needs of one scenario's rows beyond their summary. */
final class Comparison {
  /** A scheme against one that comes earlier. */
  record Pair(Point point, Point reference, PairedDifference difference) {}

  private final Scenario scenario;
  private final List<Distribution> distributions;
  private final List<Pair> pairs = new ArrayList<>();

  Comparison(Scenario scenario) {
    this.scenario = scenario;
    List<Point> points = scenario.points();
    distributions = Stream.generate(Distribution::new).limit(points.size()).toList();
    for (int reference = 0; reference < points.size(); reference++) {
      for (Point point : points.subList(reference + 1, points.size())) {
        pairs.add(new Pair(point, points.get(reference), new PairedDifference()));
      }
    }
  }

  /**
   * Adds the next realizations.
   *
   * @param watts for each of the scenario's points, from the same realization on; 0 without a
   *     design
   */
  void add(List<double[]> watts) {
    for (int point = 0; point < watts.size(); point++) {
      for (double power : watts.get(point)) {
        if (power > 0) {
          distributions.get(point).add(power);
        }
      }
    }
    for (Pair pair : pairs) {
      double[] powers = watts.get(scenario.points().indexOf(pair.point()));
      double[] references = watts.get(scenario.points().indexOf(pair.reference()));
      for (int i = 0; i < Math.min(powers.length, references.length); i++) {
        if (powers[i] > 0 && references[i] > 0) {
          pair.difference().add(powers[i], references[i]);
        }
      }
    }
  }

  Scenario scenario() {
    return scenario;
  }

  Distribution distribution(Point point) {
    return distributions.get(scenario.points().indexOf(point));
  }

  /** Those that share a realization with a design. */
  List<Pair> pairs() {
    return pairs.stream().filter(pair -> pair.difference().pairs() > 0).toList();
  }
}
