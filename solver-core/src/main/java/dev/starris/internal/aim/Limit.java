package dev.starris.internal.aim;

import dev.starris.internal.optim.Logarithm;

/**
 * One constraint g ≤ 0, or g = 0, with its multiplier. Between positive numbers, g is the logarithm
 * of their ratio. Otherwise it is their difference over its size, so units never matter.
 */
final class Limit {
  private static final int MULTIPLIER = 0;
  private static final int UNIT = 1;

  private final Node smaller;
  private final Node larger;
  private final boolean equal;
  final boolean logarithmic;
  private final double[] state;

  /** The multiplier that the last penalty implies. */
  private double pull;

  Limit(Node smaller, Node larger, boolean equal, Memory memory) {
    this.smaller = smaller;
    this.larger = larger;
    this.equal = equal;
    logarithmic = hasLogarithm(smaller) && hasLogarithm(larger);
    state = memory.carry(2);
  }

  private static boolean hasLogarithm(Node node) {
    return node.positive && !(node.isConstant() && node.value == 0);
  }

  /** By how much it is broken; at most 0 if it holds. */
  double violation() {
    return equal ? Math.abs(excess()) : excess();
  }

  /** Its term of the augmented Lagrangian, which aims this margin inside. It adds its slopes. */
  double penalty(double stiffness, double margin) {
    double multiplier = state[MULTIPLIER];
    pull =
        equal
            ? multiplier + stiffness * excess()
            : Math.max(0, multiplier + stiffness * (excess() + margin));
    if ((pull != 0 && smaller.value + larger.value != 0) || !logarithmic) {
      smaller.slope += pull / (logarithmic ? smaller.value : state[UNIT]);
      larger.slope -= pull / (logarithmic ? larger.value : state[UNIT]);
    }
    return (pull * pull - multiplier * multiplier) / (2 * stiffness);
  }

  void restart() {
    state[MULTIPLIER] = 0;
    state[UNIT] = size() > 0 ? size() : 1;
  }

  /**
   * Takes the implied multiplier, and returns how far the constraint was from where it should be.
   */
  double tighten(double stiffness) {
    double error = Math.abs(pull - state[MULTIPLIER]) / stiffness;
    double unit = logarithmic ? state[UNIT] : Math.max(size(), state[UNIT] / 3);
    state[MULTIPLIER] = pull * unit / state[UNIT];
    state[UNIT] = unit;
    return error;
  }

  private double excess() {
    if (!logarithmic) {
      return (smaller.value - larger.value) / state[UNIT];
    }
    return smaller.value == larger.value ? 0 : Logarithm.of(smaller.value / larger.value);
  }

  private double size() {
    double size = Math.max(smaller.size, larger.size);
    size = Math.max(size, Math.abs(smaller.value - larger.value));
    return Double.isFinite(size) ? size : 0;
  }
}
