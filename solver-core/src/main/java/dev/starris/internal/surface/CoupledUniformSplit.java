package dev.starris.internal.surface;

import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.linalg.Vectors;
import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * Uniform energy splitting with coupled phases: c_t = a u and c_r = ±j b u, with the sign as the
 * label. The last vector is (a, b).
 */
public final class CoupledUniformSplit implements Layout {
  private final int[] labels;
  private final int split;
  private final OptionalDouble fixedSplit;

  public CoupledUniformSplit(int elements, OptionalDouble fixedSplit) {
    this.fixedSplit = fixedSplit;
    labels = new int[elements];
    split = 2 * elements;
  }

  @Override
  public int vectors() {
    return labels.length + 1;
  }

  @Override
  public int[] labels() {
    return labels;
  }

  @Override
  public void relabel(Coefficients surface) {
    Arrays.setAll(
        labels,
        m -> surface.im(1, m) * surface.re(0, m) >= surface.re(1, m) * surface.im(0, m) ? 0 : 1);
  }

  @Override
  public void expand(double[] unit, Coefficients surface) {
    for (int m = 0; m < labels.length; m++) {
      double reflected = sign(m) * unit[split + 1];
      surface.set(0, m, unit[split] * unit[2 * m], unit[split] * unit[2 * m + 1]);
      surface.set(1, m, -reflected * unit[2 * m + 1], reflected * unit[2 * m]);
    }
  }

  @Override
  public void pullBack(double[] unit, Coefficients slope, double[] gradient) {
    combineSides(unit[split], unit[split + 1], slope, gradient);
    gradient[split] = fixedSplit.isPresent() ? 0 : Vectors.dot(unit, slope.sides[0], split);
    gradient[split + 1] = 0;
    for (int m = 0; m < labels.length && fixedSplit.isEmpty(); m++) {
      gradient[split + 1] +=
          sign(m) * (unit[2 * m] * slope.im(1, m) - unit[2 * m + 1] * slope.re(1, m));
    }
  }

  @Override
  public void approximate(Coefficients surface, double[] vectors) {
    vectors[split] = UniformSplit.amplitude(fixedSplit, surface, 0);
    vectors[split + 1] = UniformSplit.amplitude(fixedSplit, surface, 1);
    combineSides(vectors[split], vectors[split + 1], surface, vectors);
  }

  /** a c_t ∓ j b c_r. */
  private void combineSides(double a, double b, Coefficients c, double[] phasors) {
    for (int m = 0; m < labels.length; m++) {
      phasors[2 * m] = a * c.re(0, m) + sign(m) * b * c.im(1, m);
      phasors[2 * m + 1] = a * c.im(0, m) - sign(m) * b * c.re(1, m);
    }
  }

  private double sign(int element) {
    return 1 - 2 * labels[element];
  }
}
