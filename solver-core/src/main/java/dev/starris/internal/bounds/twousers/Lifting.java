package dev.starris.internal.bounds.twousers;

/**
 * A scheme's relaxation to mixtures of two surfaces. In a mixture, each path has a vector in C² for
 * each side where a surface has a number: eight reals a path, the first side's four first. A direct
 * link is a path of each side alone, and comes after the elements.
 *
 * <p>A lifting maps unit vectors onto its mixtures, and knows the multipliers Y of its constraints:
 * X = V^H V of every surface has ⟨Y, X⟩ ≤ a cost.
 */
interface Lifting {
  /** The reals of one path, and of one side of a path. */
  int PATH = 8;

  int SIDE = 4;

  /** The number of unit vectors. */
  int vectors();

  /** The real numbers in each. */
  int width();

  /** Writes vectors, of any length, whose mixture is the given surface. */
  void approximate(double[] mixture, double[] vectors);

  void expand(double[] unit, double[] mixture);

  /** The chain rule: turns a slope in the mixture into one in the vectors. */
  void pullBack(double[] unit, double[] slope, double[] gradient);

  /**
   * Chooses the Y for which a mixture with this slope would be stationary, and returns its cost.
   */
  double price(double[] unit, double[] slope, PathPrices prices);
}
