package dev.starris.internal.surface;

import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.cascade.Shape;
import java.util.Arrays;

/**
 * Only the two amplitudes vary, for each element or for all together. A negative amplitude is a
 * turn by 180°, which keeps quantised and coupled phases valid.
 *
 * @param phasors of magnitude 1
 */
public record FixedPhases(Coefficients phasors, int elements, boolean uniform) implements Layout {
  @Override
  public int vectors() {
    return uniform ? 1 : elements;
  }

  @Override
  public void expand(double[] unit, Coefficients surface) {
    for (int m = 0; m < elements; m++) {
      for (int side = 0; side < Shape.SIDES; side++) {
        double amplitude = unit[index(side, m)];
        surface.set(side, m, amplitude * phasors.re(side, m), amplitude * phasors.im(side, m));
      }
    }
  }

  @Override
  public void pullBack(double[] unit, Coefficients slope, double[] gradient) {
    approximate(slope, gradient);
  }

  @Override
  public void approximate(Coefficients surface, double[] vectors) {
    Arrays.fill(vectors, 0, 2 * vectors(), 0);
    for (int m = 0; m < elements; m++) {
      for (int side = 0; side < Shape.SIDES; side++) {
        vectors[index(side, m)] +=
            surface.re(side, m) * phasors.re(side, m) + surface.im(side, m) * phasors.im(side, m);
      }
    }
  }

  int index(int side, int element) {
    return uniform ? side : 2 * element + side;
  }
}
