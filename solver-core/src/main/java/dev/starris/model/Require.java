package dev.starris.model;

/** Refuses an argument of the model's classes. */
final class Require {
  private Require() {}

  static void that(boolean holds, String reason) {
    if (!holds) {
      throw new IllegalArgumentException(reason);
    }
  }

  static double that(boolean holds, String rule, double value) {
    if (!holds) {
      throw new IllegalArgumentException(rule + ", not " + value);
    }
    return value;
  }

  static double watts(String name, double value) {
    return that(
        value >= 0 && Double.isFinite(value), name + " must be a number of watts from 0 up", value);
  }
}
