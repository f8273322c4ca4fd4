package dev.starris.datasets.mapping;

/**
 * A way to read one variable, and how well it agrees with the order of axes that was expected.
 *
 * @param complete whether the array has an axis for every expected letter, each in its place
 * @param stated whether the mapping gives its axes
 */
record VariableReading(Variable variable, Rank rank, boolean complete, boolean stated) {
  /** Whether it takes an axis for real and imaginary parts without being told to. */
  boolean guessesParts() {
    return variable.isStacked() && !stated;
  }

  /** From the likeliest to the least likely. */
  enum Rank {
    /** In the expected order, once the last axis, which MATLAB has dropped, is put back. */
    RESTORED,
    /** In the expected order, from which S and U may be left out; or no order was expected. */
    EXPECTED,
    /** In the expected order, if axes of length 1 are disregarded. */
    SQUEEZED,
    /** In another order. */
    REORDERED;

    Rank orWorse(Rank other) {
      return isBetterThan(other) ? other : this;
    }

    boolean isBetterThan(Rank other) {
      return compareTo(other) < 0;
    }
  }
}
