package dev.starris.internal.surface;

import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.cascade.Shape;
import dev.starris.internal.linalg.Vectors;
import java.util.OptionalDouble;

/**
 * Uniform energy splitting: a phasor for each side and element, then the two sides' amplitudes,
 * which stay as they are if the split is fixed.
 */
public record UniformSplit(int elements, OptionalDouble split) implements Layout {
  @Override
  public int vectors() {
    return 2 * elements + 1;
  }

  @Override
  public void expand(double[] unit, Coefficients surface) {
    int length = 2 * elements;
    for (int side = 0; side < Shape.SIDES; side++) {
      for (int i = 0; i < length; i++) {
        surface.sides[side][i] = unit[2 * length + side] * unit[side * length + i];
      }
    }
  }

  @Override
  public void pullBack(double[] unit, Coefficients slope, double[] gradient) {
    int length = 2 * elements;
    for (int side = 0; side < Shape.SIDES; side++) {
      double byAmplitude = 0;
      for (int i = 0; i < length; i++) {
        gradient[side * length + i] = unit[2 * length + side] * slope.sides[side][i];
        byAmplitude += unit[side * length + i] * slope.sides[side][i];
      }
      gradient[2 * length + side] = split.isPresent() ? 0 : byAmplitude;
    }
  }

  @Override
  public void approximate(Coefficients surface, double[] vectors) {
    int length = 2 * elements;
    for (int side = 0; side < Shape.SIDES; side++) {
      System.arraycopy(surface.sides[side], 0, vectors, side * length, length);
      vectors[2 * length + side] = amplitude(split, surface, side);
    }
  }

  /** That of the fixed split, or else one in proportion to the side's in this surface. */
  static double amplitude(OptionalDouble split, Coefficients surface, int side) {
    return split.isPresent()
        ? Math.sqrt(side == 0 ? split.getAsDouble() : 1 - split.getAsDouble())
        : Vectors.norm(surface.sides[side], surface.sides[side].length);
  }
}
