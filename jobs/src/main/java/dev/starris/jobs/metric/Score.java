package dev.starris.jobs.metric;

import java.util.Locale;
import java.util.Optional;

/**
 * An objective that is optimised within a power budget, such as the sum rate.
 *
 * @param gapColumn that of the summary, for the mean distance from the bound
 */
record Score(
    String name,
    String plainTitle,
    String valueColumn,
    Unit unit,
    boolean higherIsBetter,
    String boundColumn,
    String gapColumn)
    implements Judged {
  private static final String BOUND = "objective_bound";
  private static final String GAP = "mean_objective_gap";

  /** A built-in objective of which more is better. Its name is its word in a study. */
  static Score of(String name, String valueColumn, Unit unit) {
    String title = name.replace("-min-", "-minimum-").replace('-', ' ');
    return new Score(name, title, valueColumn, unit, true, BOUND, GAP);
  }

  /** One of the two that have a column of their own for their bound. */
  static Score rate(String name, String title, String valueColumn) {
    return new Score(
        name, title, valueColumn, Unit.BITS_PER_HERTZ, true, "rate_upper_bound", "mean_rate_gap");
  }

  static Score formula(String name, boolean maximized) {
    return new Score(name, "formula", "objective_value", Unit.OF_FORMULA, maximized, BOUND, GAP);
  }

  @Override
  public Optional<String> unrefinedColumn() {
    return Optional.empty();
  }

  /** A point has a bound only on its objective, so the metrics share the bound's columns. */
  @Override
  public Optional<String> summaryColumn(Statistic statistic) {
    String word = statistic.name().toLowerCase(Locale.ROOT);
    String quantity = valueColumn.replaceFirst("_w$", "");
    String dbm = unit.isLogarithmic() ? "_dbm" : "";
    return switch (statistic) {
      case MEAN, P05, P25, P50, P75, P95 -> Optional.of(word + "_" + quantity + dbm);
      case CI_LOW, CI_HIGH -> Optional.of(quantity + "_" + word + dbm);
      case UNREFINED -> Optional.empty();
      case BOUND -> Optional.of("mean_" + boundColumn + dbm);
      case GAP -> Optional.of(gapColumn + (unit.isLogarithmic() ? "_db" : ""));
      case SHARE_PROVEN -> POWER.summaryColumn(statistic);
    };
  }
}
