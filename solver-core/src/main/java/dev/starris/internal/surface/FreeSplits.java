package dev.starris.internal.surface;

import dev.starris.internal.cascade.Coefficients;

/** Energy splitting: (c_t, c_r) is any unit vector in C². */
public record FreeSplits(int vectors) implements Layout {
  @Override
  public int width() {
    return 4;
  }

  @Override
  public void expand(double[] unit, Coefficients surface) {
    for (int m = 0; m < vectors; m++) {
      surface.set(0, m, unit[4 * m], unit[4 * m + 1]);
      surface.set(1, m, unit[4 * m + 2], unit[4 * m + 3]);
    }
  }

  @Override
  public void pullBack(double[] unit, Coefficients slope, double[] gradient) {
    approximate(slope, gradient);
  }

  @Override
  public void approximate(Coefficients surface, double[] numbers) {
    for (int m = 0; m < vectors; m++) {
      numbers[4 * m] = surface.re(0, m);
      numbers[4 * m + 1] = surface.im(0, m);
      numbers[4 * m + 2] = surface.re(1, m);
      numbers[4 * m + 3] = surface.im(1, m);
    }
  }
}
