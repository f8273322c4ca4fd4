package dev.starris.jobs.metric;

import java.util.List;
import java.util.Optional;

/**
 * A quantity that a point can optimise, such as the power. Summaries, stop rules, figures and the
 * page know of it only through this interface, so a new one needs its own file and a place in
 * {@link #ALL}.
 */
public interface Metric extends Measure {
  Metric POWER = new Power();
  Metric SUM_RATE = new Rate("sum-rate", "sum rate", "sum_rate");
  Metric MIN_RATE = new Rate("min-rate", "minimum rate", "min_rate");

  /** In the order of their columns in the summary. */
  List<Metric> ALL = List.of(POWER, SUM_RATE, MIN_RATE);

  /** The metric of that {@link #name}. */
  static Metric named(String name) {
    return ALL.stream().filter(metric -> metric.name().equals(name)).findAny().orElseThrow();
  }

  boolean higherIsBetter();

  /** The column of the rows that holds a proven bound, where this metric is the objective. */
  String boundColumn();

  /** The column of the rows that holds its value before refining, if there is one. */
  Optional<String> unrefinedColumn();

  /** How far a value falls short of its bound, in the unit of differences. */
  double gap(double value, double bound);

  /** Whether a value is so close to its bound that its design counts as proven optimal. */
  boolean isProven(double value, double bound);

  /**
   * The best level on the unit's grid that a value still meets, in steps of that grid. Rounding
   * this way makes the outage exact at every threshold on the grid.
   */
  double gridStep(double value);
}
