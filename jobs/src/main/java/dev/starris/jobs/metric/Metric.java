package dev.starris.jobs.metric;

import dev.starris.model.Objective;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A quantity that a point can optimise, such as the power. Summaries, stop rules, figures and the
 * page know of it only through this interface, so a new objective needs only a line in {@link
 * #ALL}.
 */
public interface Metric extends Measure {
  Metric POWER = new Power();
  Metric SUM_RATE = Score.rate("sum-rate", "sum rate", "sum_rate");
  Metric MIN_RATE = Score.rate("min-rate", "minimum rate", "min_rate");

  /** Any formula that is maximised. The summary's Label tells one from another. */
  Metric MAXIMIZED = Score.formula("maximize", true);

  Metric MINIMIZED = Score.formula("minimize", false);

  /** In the order of their columns in the summary. */
  List<Metric> ALL =
      List.of(
          POWER,
          SUM_RATE,
          MIN_RATE,
          Score.of(
              "energy-efficiency", "energy_efficiency", Unit.floating("bit/s/Hz/W", "efficiency")),
          Score.of("secrecy-sum-rate", "secrecy_sum_rate", Unit.BITS_PER_HERTZ),
          Score.of("secrecy-min-rate", "secrecy_min_rate", Unit.BITS_PER_HERTZ),
          Score.of("harvested-power", "harvested_w", Unit.DBM),
          MAXIMIZED,
          MINIMIZED);

  /** The metric of that {@link #name}. */
  static Metric named(String name) {
    return ALL.stream().filter(metric -> metric.name().equals(name)).findAny().orElseThrow();
  }

  /** The direction matters only to a formula. */
  static Metric of(Objective objective, boolean maximizes) {
    return of(objective.name().toLowerCase(Locale.ROOT).replace('_', '-'), maximizes);
  }

  /** The same for an objective as a study spells it. */
  static Metric of(String objective, boolean maximizes) {
    if (objective.equals("formula")) {
      return maximizes ? MAXIMIZED : MINIMIZED;
    }
    return named(objective);
  }

  boolean isFormula();

  boolean higherIsBetter();

  /** The column of the rows that holds a proven bound, where this metric is the objective. */
  String boundColumn();

  /** The column of the rows that holds what the paper's algorithms reached alone, if any. */
  Optional<String> unrefinedColumn();

  /** How far a value falls short of its bound, in the unit of differences. */
  double gap(double value, double bound);

  /** Whether a {@link #gap} is so small that its design counts as proven optimal. */
  boolean isProven(double gap, double bound);

  /**
   * The best level on the unit's grid that a value still meets. Rounding this way makes the outage
   * exact at every threshold on the grid. A floating unit has no grid.
   */
  double onGrid(double value);
}
