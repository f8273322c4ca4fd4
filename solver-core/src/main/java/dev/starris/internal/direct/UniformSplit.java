package dev.starris.internal.direct;

import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.cascade.Shape;
import dev.starris.internal.linalg.Vectors;

/** Uniform energy splitting: a phasor for each side and element, then the two sides' amplitudes. */
record UniformSplit(int elements) implements Layout {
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
      gradient[2 * length + side] = byAmplitude;
    }
  }

  @Override
  public void approximate(Coefficients surface, double[] vectors) {
    int length = 2 * elements;
    for (int side = 0; side < Shape.SIDES; side++) {
      System.arraycopy(surface.sides[side], 0, vectors, side * length, length);
      vectors[2 * length + side] = Vectors.norm(surface.sides[side], length);
    }
  }
}
