package dev.starris.internal.optim;

import dev.starris.internal.linalg.Vectors;

/**
 * Minimises over a product of spheres: consecutive unit vectors of one width. L-BFGS works on free
 * vectors that are normalised before each evaluation. A vector's length is the root of its slope's
 * size, which makes the curvature on every sphere about 1.
 */
public final class SphereDescent {
  private static final int MAX_ITERATIONS = 1000;

  /** A vector without slope is still weighted by this share of the mean. */
  private static final double LEAST_WEIGHT = 0.1;

  private final Lbfgs lbfgs;
  private final double[] free;
  private final double[] point;
  private final double[] inverseLengths;
  private final SmoothFunction onFreeVectors = this::evaluate;
  private SmoothFunction function = (x, gradient) -> 0;
  private int count;
  private int width;
  private int extra;

  /** A workspace for at most so many numbers in all. */
  public SphereDescent(int capacity) {
    lbfgs = new Lbfgs(capacity);
    free = new double[capacity];
    point = new double[capacity];
    inverseLengths = new double[capacity];
  }

  /** Scales each vector to length 1; one without a length becomes the first axis. */
  public static void normalize(double[] vectors, int count, int width) {
    for (int first = 0; first < count * width; first += width) {
      double length = length(vectors, first, width);
      boolean usable = length > 1e-150 && length < Double.POSITIVE_INFINITY;
      for (int i = first; i < first + width; i++) {
        vectors[i] = usable ? vectors[i] / length : i == first ? 1 : 0;
      }
    }
  }

  /**
   * Moves the unit vectors, and so many unconstrained numbers after them, downhill until a step
   * promises less than the tolerance.
   */
  public Minimum minimize(
      SmoothFunction function, double[] unit, int count, int width, int extra, double tolerance) {
    this.function = function;
    this.count = count;
    this.width = width;
    this.extra = extra;
    int size = count * width;
    double value = function.evaluate(unit, free);
    double floor = LEAST_WEIGHT * Vectors.norm(free, size) / Math.sqrt(count);
    if (!(value < Double.POSITIVE_INFINITY)) {
      return new Minimum(Minimum.Status.OUTSIDE_DOMAIN, value, 0);
    }
    if (!(floor > 0) && extra == 0) {
      return new Minimum(Minimum.Status.CONVERGED, value, 0);
    }
    for (int first = 0; first < size; first += width) {
      double radius = floor > 0 ? Math.sqrt(Math.max(length(free, first, width), floor)) : 1;
      for (int i = first; i < first + width; i++) {
        free[i] = radius * unit[i];
      }
    }
    System.arraycopy(unit, size, free, size, extra);
    Minimum minimum = lbfgs.minimize(onFreeVectors, free, size + extra, tolerance, MAX_ITERATIONS);
    System.arraycopy(free, 0, unit, 0, size + extra);
    normalize(unit, count, width);
    return minimum;
  }

  private double evaluate(double[] x, double[] gradient) {
    for (int v = 0, first = 0; v < count; v++, first += width) {
      double inverse = 1 / length(x, first, width);
      inverseLengths[v] = inverse;
      for (int i = first; i < first + width; i += 2) {
        point[i] = inverse * x[i];
        point[i + 1] = inverse * x[i + 1];
      }
    }
    System.arraycopy(x, count * width, point, count * width, extra);
    double value = function.evaluate(point, gradient);
    for (int v = 0, first = 0; v < count; v++, first += width) {
      double radial = 0;
      for (int i = first; i < first + width; i += 2) {
        radial += point[i] * gradient[i] + point[i + 1] * gradient[i + 1];
      }
      for (int i = first; i < first + width; i += 2) {
        gradient[i] = inverseLengths[v] * (gradient[i] - radial * point[i]);
        gradient[i + 1] = inverseLengths[v] * (gradient[i + 1] - radial * point[i + 1]);
      }
    }
    return value;
  }

  /** Widths are even, as the vectors are complex. */
  private static double length(double[] x, int first, int width) {
    double square = 0;
    for (int i = first; i < first + width; i += 2) {
      square += x[i] * x[i] + x[i + 1] * x[i + 1];
    }
    return Math.sqrt(square);
  }
}
