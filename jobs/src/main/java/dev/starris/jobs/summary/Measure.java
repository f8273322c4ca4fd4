package dev.starris.jobs.summary;

import java.util.Locale;

/** The figures of a point, in the order of their columns in the summary. */
public enum Measure {
  MEAN_POWER_DBM,
  CI_LOW_DBM,
  CI_HIGH_DBM,
  P05_POWER_DBM,
  P25_POWER_DBM,
  P50_POWER_DBM,
  P75_POWER_DBM,
  P95_POWER_DBM,
  MEAN_UNREFINED_POWER_DBM,
  MEAN_LOWER_BOUND_DBM,
  MEAN_GAP_DB,
  SHARE_PROVEN_OPTIMAL;

  String column() {
    return name().toLowerCase(Locale.ROOT);
  }
}
