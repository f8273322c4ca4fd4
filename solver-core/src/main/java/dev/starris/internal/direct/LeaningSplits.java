package dev.starris.internal.direct;

import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.surface.FreeSplits;
import dev.starris.internal.surface.Layout;

/**
 * Surfaces between energy splitting and mode switching, on which an element loses energy if it
 * serves both sides. Each element has a unit vector (u_t, u_r), and its coefficients are c = u (1 −
 * loss + loss |u|²). So a loss of 0 is energy splitting, and a greater one makes the elements lean
 * to one side.
 */
record LeaningSplits(int vectors, double loss) implements Layout {
  @Override
  public int width() {
    return 4;
  }

  @Override
  public void expand(double[] unit, Coefficients surface) {
    for (int side = 0; side < 2; side++) {
      double[] c = surface.sides[side];
      for (int m = 0, i = 2 * side; m < vectors; m++, i += 4) {
        double kept = kept(unit[i], unit[i + 1]);
        c[2 * m] = kept * unit[i];
        c[2 * m + 1] = kept * unit[i + 1];
      }
    }
  }

  @Override
  public void pullBack(double[] unit, Coefficients slope, double[] gradient) {
    for (int side = 0; side < 2; side++) {
      double[] c = slope.sides[side];
      for (int m = 0, i = 2 * side; m < vectors; m++, i += 4) {
        double kept = kept(unit[i], unit[i + 1]);
        double radial = 2 * loss * (c[2 * m] * unit[i] + c[2 * m + 1] * unit[i + 1]);
        gradient[i] = kept * c[2 * m] + radial * unit[i];
        gradient[i + 1] = kept * c[2 * m + 1] + radial * unit[i + 1];
      }
    }
  }

  @Override
  public void approximate(Coefficients surface, double[] numbers) {
    new FreeSplits(vectors).approximate(surface, numbers);
  }

  private double kept(double re, double im) {
    return 1 - loss + loss * (re * re + im * im);
  }
}
