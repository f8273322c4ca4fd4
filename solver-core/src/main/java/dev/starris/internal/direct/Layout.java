package dev.starris.internal.direct;

import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.optim.SphereDescent;

/** A scheme as a smooth map from unit vectors, laid end to end, onto its surfaces. */
interface Layout {
  /** The number of unit vectors. */
  int vectors();

  /** The real numbers in each. */
  default int width() {
    return 2;
  }

  /** The real numbers in all. */
  default int size() {
    return vectors() * width();
  }

  /** Writes the surface. */
  void expand(double[] unit, Coefficients surface);

  /** The chain rule: turns a slope in the coefficients into one in the vectors. */
  void pullBack(double[] unit, Coefficients slope, double[] gradient);

  /** Writes vectors, of any length, whose surface is near the given one. */
  void approximate(Coefficients surface, double[] vectors);

  /** Writes unit vectors whose surface is near the given one. */
  default void read(Coefficients surface, double[] unit) {
    approximate(surface, unit);
    SphereDescent.normalize(unit, vectors(), width());
  }

  /** The most numbers that any layout needs. */
  static int capacity(int elements) {
    return 4 * elements + 2;
  }
}
