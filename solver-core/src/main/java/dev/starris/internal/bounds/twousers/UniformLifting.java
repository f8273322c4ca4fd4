package dev.starris.internal.bounds.twousers;

import dev.starris.internal.cascade.Shape;
import dev.starris.internal.linalg.Vectors;
import java.util.Arrays;

/**
 * Uniform splitting: each side of a path is a unit vector, and the last vector holds the two sides'
 * amplitudes, which scale the elements. Each side of an element has a multiplier of its own.
 * Whatever the split, they cost at most the greater of the two sides' sums.
 */
record UniformLifting(int elements, int paths) implements Lifting {
  /** A side with next to no energy is priced as if it had this amplitude. */
  private static final double LEAST_AMPLITUDE = 1e-4;

  @Override
  public int vectors() {
    return 2 * paths + 1;
  }

  @Override
  public int width() {
    return SIDE;
  }

  @Override
  public void approximate(double[] mixture, double[] vectors) {
    System.arraycopy(mixture, 0, vectors, 0, PATH * paths);
    Arrays.fill(vectors, PATH * paths, PATH * paths + SIDE, 0);
    for (int side = 0; side < Shape.SIDES; side++) {
      vectors[PATH * paths + side] = Math.sqrt(Vectors.energy(mixture, SIDE * side, SIDE));
    }
  }

  @Override
  public void expand(double[] unit, double[] mixture) {
    scale(unit, unit, mixture);
  }

  @Override
  public void pullBack(double[] unit, double[] slope, double[] gradient) {
    scale(unit, slope, gradient);
    Arrays.fill(gradient, PATH * paths, PATH * paths + SIDE, 0);
    for (int i = 0; i < PATH * elements; i++) {
      gradient[PATH * paths + i / SIDE % 2] += unit[i] * slope[i];
    }
  }

  @Override
  public double price(double[] unit, double[] slope, PathPrices prices) {
    double[] sums = new double[Shape.SIDES];
    double direct = 0;
    double[] y = new double[Shape.SIDES];
    for (int p = 0; p < paths; p++) {
      for (int side = 0; side < Shape.SIDES; side++) {
        y[side] = Math.sqrt(Vectors.energy(slope, PATH * p + SIDE * side, SIDE)) + PathPrices.FLOOR;
        if (p < elements) {
          y[side] /= Math.max(Math.abs(unit[PATH * paths + side]), LEAST_AMPLITUDE);
          sums[side] += y[side];
        } else {
          direct += y[side];
        }
      }
      prices.set(p, 1 / y[0], 1 / y[1]);
    }
    // The sums agree at the best split. Elsewhere, making them agree loses only to second order.
    double common = 0;
    for (int side = 0; side < Shape.SIDES; side++) {
      common += unit[PATH * paths + side] * unit[PATH * paths + side] * sums[side];
    }
    common += PathPrices.FLOOR;
    Vectors.scale(prices.first, sums[0] / common, elements);
    Vectors.scale(prices.second, sums[1] / common, elements);
    return common + direct;
  }

  private void scale(double[] unit, double[] source, double[] target) {
    for (int i = 0; i < PATH * paths; i++) {
      target[i] = i < PATH * elements ? unit[PATH * paths + i / SIDE % 2] * source[i] : source[i];
    }
  }
}
