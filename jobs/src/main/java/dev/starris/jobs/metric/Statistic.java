package dev.starris.jobs.metric;

/** What a summary says of one metric at one point, in the order of the summary's columns. */
public enum Statistic {
  MEAN,
  CI_LOW,
  CI_HIGH,
  P05,
  P25,
  P50,
  P75,
  P95,
  /** The mean of what the paper's algorithms reached, before the local search that follows them. */
  UNREFINED,
  /** The mean of the proven bounds. */
  BOUND,
  /** The mean distance of a row from its bound. */
  GAP,
  /** The share of designs that their bound proves optimal. */
  SHARE_PROVEN
}
