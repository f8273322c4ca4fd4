package dev.starris.internal.aim;

/** How hard the present round holds to the constraints and to the true corners of min and max. */
final class Stiffness {

  private static final double GREATEST_PENALTY = 1e7;
  private static final int PENALTY = 0;
  private static final int LAST_ERROR = 1;

  /** Whether min and max are the true ones, for judging a point. */
  boolean exact;

  private final double[] state;

  Stiffness(Memory memory) {
    state = memory.carry(2);
  }

  void restart(double penalty) {
    state[PENALTY] = penalty;
    state[LAST_ERROR] = Double.POSITIVE_INFINITY;
  }

  double penalty() {
    return state[PENALTY];
  }

  boolean isFirstRound() {
    return state[LAST_ERROR] == Double.POSITIVE_INFINITY;
  }

  /** Triples the penalty unless the error has fallen to a third. */
  void follow(double error) {
    if (error > state[LAST_ERROR] / 3) {
      state[PENALTY] = Math.min(3 * state[PENALTY], GREATEST_PENALTY);
    }
    state[LAST_ERROR] = Math.min(error, Double.MAX_VALUE);
  }
}
