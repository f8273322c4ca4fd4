package dev.starris.jobs.metric;

import java.util.Locale;
import java.util.Optional;

/** The base station's transmit power. */
record Power() implements Judged {

  @Override
  public String name() {
    return "power";
  }

  @Override
  public String plainTitle() {
    return "transmit power";
  }

  @Override
  public Unit unit() {
    return Unit.DBM;
  }

  @Override
  public boolean higherIsBetter() {
    return false;
  }

  @Override
  public String valueColumn() {
    return "power_w";
  }

  @Override
  public String boundColumn() {
    return "lower_bound_w";
  }

  @Override
  public Optional<String> unrefinedColumn() {
    return Optional.of("unrefined_power_w");
  }

  @Override
  public Optional<String> summaryColumn(Statistic statistic) {
    String word = statistic.name().toLowerCase(Locale.ROOT);
    return Optional.of(
        switch (statistic) {
          case MEAN, P05, P25, P50, P75, P95 -> word + "_power_dbm";
          case CI_LOW, CI_HIGH -> word + "_dbm";
          case UNREFINED -> "mean_unrefined_power_dbm";
          case BOUND -> "mean_lower_bound_dbm";
          case GAP -> "mean_gap_db";
          case SHARE_PROVEN -> "share_proven_optimal";
        });
  }
}
