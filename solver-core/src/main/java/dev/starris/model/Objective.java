package dev.starris.model;

/** What a design is to achieve. Later releases may add constants. */
public enum Objective {
  /** The least power that meets every user's target. */
  POWER(false, "power"),
  /** The greatest weighted sum of the users' rates within a power budget. */
  SUM_RATE(true, "sum(weight * rate)"),
  /** The greatest rate that every user reaches within a power budget. */
  MIN_RATE(true, "min(rate)"),
  /** The greatest sum rate for each watt that is consumed. */
  ENERGY_EFFICIENCY(true, "sum(rate) / consumed"),
  /** The greatest sum of the rates that no eavesdropper can follow. */
  SECRECY_SUM_RATE(true, "sum(max(rate - leak, 0))"),
  /** The greatest such rate that every user reaches. */
  SECRECY_MIN_RATE(true, "max(min(rate - leak), 0)"),
  /** The most power at all harvesters together. */
  HARVESTED_POWER(true, "sum(harvested)"),
  /** A formula, from {@link Aim#maximize} or {@link Aim#minimize}. */
  FORMULA(true, "");

  final boolean maximized;
  final String formula;

  Objective(boolean maximized, String formula) {
    this.maximized = maximized;
    this.formula = formula;
  }
}
