package dev.starris.jobs.metric;

import java.util.Locale;
import java.util.Optional;

/** One number made from the users' rates, such as their weighted sum. */
record Rate(String name, String plainTitle, String valueColumn) implements Metric {
  private static final double PROVEN_SHARE_OF_BOUND = 0.999;

  @Override
  public Unit unit() {
    return Unit.BITS_PER_HERTZ;
  }

  @Override
  public boolean higherIsBetter() {
    return true;
  }

  @Override
  public String boundColumn() {
    return "rate_upper_bound";
  }

  @Override
  public Optional<String> unrefinedColumn() {
    return Optional.empty();
  }

  /** A point has a bound only on its objective, so the metrics share the bound's columns. */
  @Override
  public Optional<String> summaryColumn(Statistic statistic) {
    String word = statistic.name().toLowerCase(Locale.ROOT);
    return switch (statistic) {
      case MEAN, P05, P25, P50, P75, P95 -> Optional.of(word + "_" + valueColumn);
      case CI_LOW, CI_HIGH -> Optional.of(valueColumn + "_" + word);
      case UNREFINED -> Optional.empty();
      case BOUND -> Optional.of("mean_rate_upper_bound");
      case GAP -> Optional.of("mean_rate_gap");
      case SHARE_PROVEN -> POWER.summaryColumn(statistic);
    };
  }

  @Override
  public double gap(double value, double bound) {
    return bound - value;
  }

  @Override
  public double gridStep(double value) {
    return Math.floor(unit().gridStepsPerUnit() * value);
  }

  @Override
  public boolean isProven(double value, double bound) {
    return value >= PROVEN_SHARE_OF_BOUND * bound;
  }
}
