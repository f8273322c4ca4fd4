package dev.starris.internal.aim;

import dev.starris.internal.optim.Logarithm;

/**
 * One constraint g ≤ 0, or g = 0, with its multiplier. Between positive numbers, g is the logarithm
 * of their ratio. Otherwise it is their difference over its size, so units never matter.
 */
final class Limit {
  private static final int MULTIPLIER = 0;
  private static final int UNIT = 1;

  /** As a share of its size. */
  private static final double LEAST_UNIT = 1e-3;

  private final Node smaller;
  private final Node larger;
  private final boolean equal;
  final boolean logarithmic;
  private final double[] state;

  /** The multiplier that the last penalty implies. */
  private double pull;

  /** By how much it is broken when nothing is sent; +∞ if that does not break it. */
  private double inSilence = Double.POSITIVE_INFINITY;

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
      smaller.slope += pull / state[UNIT] / (logarithmic ? smaller.value : 1);
      larger.slope -= pull / state[UNIT] / (logarithmic ? larger.value : 1);
    }
    return (pull * pull - multiplier * multiplier) / (2 * stiffness);
  }

  double multiplier() {
    return Math.abs(pull);
  }

  void restart() {
    state[MULTIPLIER] = 0;
    state[UNIT] = size() > 0 ? size() : 1;
  }

  /** Call this while nothing is sent. */
  void noteSilence() {
    inSilence = gap() > 0 ? gap() : Double.POSITIVE_INFINITY;
  }

  /**
   * Takes the implied multiplier, and returns how far the constraint was from where it should be.
   */
  double tighten(double stiffness) {
    double error = Math.abs(pull - state[MULTIPLIER]) / stiffness;
    double unit = Math.max(size(), state[UNIT] / 3);
    state[MULTIPLIER] = pull * unit / state[UNIT];
    state[UNIT] = unit;
    return error;
  }

  private double excess() {
    return gap() / state[UNIT];
  }

  private double gap() {
    if (!logarithmic) {
      return smaller.value - larger.value;
    }
    return smaller.value == larger.value ? 0 : Logarithm.of(smaller.value / larger.value);
  }

  /** To send nothing must cost a whole unit, or a search for the least power would do so. */
  private double size() {
    double size = logarithmic ? 1 : Math.max(Math.max(smaller.size, larger.size), Math.abs(gap()));
    return Double.isFinite(size) ? Math.max(Math.min(size, inSilence), LEAST_UNIT * size) : 0;
  }
}
