package dev.starris.internal.surface;

import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.optim.SphereDescent;
import dev.starris.model.Surface;
import java.util.function.IntUnaryOperator;

/**
 * A scheme as a smooth map onto its surfaces. Its variables are unit vectors, laid end to end, and
 * then free numbers.
 */
public interface Layout {
  /** The number of unit vectors. */
  int vectors();

  /** The real numbers in each. */
  default int width() {
    return 2;
  }

  /** The real numbers in all, the free ones included. */
  default int size() {
    return vectors() * width();
  }

  /** Writes the surface. */
  void expand(double[] unit, Coefficients surface);

  /** The chain rule: turns a slope in the coefficients into one in the variables. */
  void pullBack(double[] unit, Coefficients slope, double[] gradient);

  /** After {@link #pullBack}, multiplies the free numbers by a guess at their inverse curvature. */
  default void precondition(double[] vector) {}

  /** Writes vectors, of any length, whose surface is near the given one. */
  void approximate(Coefficients surface, double[] vectors);

  /** Writes unit vectors whose surface is near the given one. */
  default void read(Coefficients surface, double[] unit) {
    approximate(surface, unit);
    SphereDescent.normalize(unit, vectors(), width());
  }

  /**
   * Where element m has one phasor, vector m, and a choice of two: each element's label, 0 or 1, to
   * be changed in place. Otherwise of length 0.
   */
  default int[] labels() {
    return new int[0];
  }

  /** Chooses the labels that suit a surface of any scheme. */
  default void relabel(Coefficients surface) {}

  /** Gives every element its other label. */
  default void flipAll() {
    int[] labels = labels();
    for (int m = 0; m < labels.length; m++) {
      labels[m] ^= 1;
    }
  }

  /** The most numbers that any layout needs. */
  static int capacity(int elements) {
    return 4 * elements + 2;
  }

  /**
   * The layout of a passive, diagonal surface.
   *
   * @param fixedSide the side that an element serves, where the scheme leaves no choice
   */
  static Layout of(Surface surface, int elements, IntUnaryOperator fixedSide) {
    boolean coupled = surface.couplesPhases();
    return switch (surface.scheme()) {
      case ES -> coupled ? new CoupledSplits(elements) : new FreeSplits(elements);
      case UES ->
          coupled
              ? new CoupledUniformSplit(elements, surface.split())
              : new UniformSplit(elements, surface.split());
      case MS -> new SwitchedModes(elements);
      case CONVENTIONAL, TS -> SwitchedModes.fixed(elements, fixedSide);
    };
  }
}
