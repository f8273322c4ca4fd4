package dev.starris.internal.bounds.amplitude;

import dev.starris.internal.linalg.Matrix;
import java.util.List;

/**
 * Surfaces whose elements all have the amplitudes (cos θ, sin θ), for θ within an interval.
 *
 * <p>Without direct links, the targets give x A + y B ≥ x / cos θ + y / sin θ for the sides' full
 * amplitudes A and B. With x = t^1.5 and y = (1 − t)^1.5 that is at least 1 for every θ, so nothing
 * needs to be split. With direct links, each side takes its greatest amplitude in the interval.
 */
final class UniformSplitSet implements SurfaceSet {
  private final Matrix rows;
  private final double[] first;
  private final double[] second;
  private final int elements;
  private final double low;
  private final double high;
  private final double firstAmplitude;
  private final double secondAmplitude;

  UniformSplitSet(PathFactors factors, int elements) {
    this(factors.directions, factors.sizes(0), factors.sizes(1), elements, 0, Math.PI / 2);
  }

  private UniformSplitSet(
      Matrix rows, double[] first, double[] second, int elements, double low, double high) {
    this.rows = rows;
    this.first = first;
    this.second = second;
    this.elements = elements;
    this.low = low;
    this.high = high;
    firstAmplitude = StrictMath.cos(low);
    secondAmplitude = StrictMath.sin(high);
  }

  @Override
  public Matrix rows() {
    return rows;
  }

  @Override
  public void weigh(double balance, double[] weights) {
    double x = balance * (hasDirectLinks() ? firstAmplitude : Math.sqrt(balance));
    double y = (1 - balance) * (hasDirectLinks() ? secondAmplitude : Math.sqrt(1 - balance));
    for (int p = 0; p < weights.length; p++) {
      weights[p] =
          p < elements
              ? x * first[p] + y * second[p]
              : balance * first[p] + (1 - balance) * second[p];
    }
  }

  @Override
  public List<SurfaceSet> split(double balance, double[] reach) {
    double middle = (low + high) / 2;
    return hasDirectLinks()
        ? List.of(
            new UniformSplitSet(rows, first, second, elements, low, middle),
            new UniformSplitSet(rows, first, second, elements, middle, high))
        : List.of();
  }

  private boolean hasDirectLinks() {
    return first.length > elements;
  }
}
