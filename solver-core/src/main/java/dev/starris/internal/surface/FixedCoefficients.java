package dev.starris.internal.surface;

import dev.starris.internal.cascade.Coefficients;

/** A surface with nothing to vary, so that a descent moves only the objective's own variables. */
public record FixedCoefficients(Coefficients fixed) implements Layout {
  @Override
  public int vectors() {
    return 0;
  }

  @Override
  public void expand(double[] unit, Coefficients surface) {
    surface.set(fixed);
  }

  @Override
  public void pullBack(double[] unit, Coefficients slope, double[] gradient) {}

  @Override
  public void approximate(Coefficients surface, double[] vectors) {}
}
