package dev.starris.internal.surface;

import dev.starris.internal.cascade.Coefficients;

/**
 * Energy splitting with coupled phases: c_t = (p + q)/2 and c_r = (p − q)/2 for two phasors. These
 * are exactly the pairs of energy 1 that are 90° apart.
 */
public record CoupledSplits(int elements) implements Layout {
  @Override
  public int vectors() {
    return 2 * elements;
  }

  @Override
  public void expand(double[] unit, Coefficients surface) {
    int q = 2 * elements;
    for (int i = 0; i < q; i++) {
      surface.sides[0][i] = 0.5 * (unit[i] + unit[q + i]);
      surface.sides[1][i] = 0.5 * (unit[i] - unit[q + i]);
    }
  }

  @Override
  public void pullBack(double[] unit, Coefficients slope, double[] gradient) {
    approximate(slope, gradient);
  }

  @Override
  public void approximate(Coefficients surface, double[] vectors) {
    int q = 2 * elements;
    for (int i = 0; i < q; i++) {
      vectors[i] = 0.5 * (surface.sides[0][i] + surface.sides[1][i]);
      vectors[q + i] = 0.5 * (surface.sides[0][i] - surface.sides[1][i]);
    }
  }
}
