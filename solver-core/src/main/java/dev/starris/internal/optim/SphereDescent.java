package dev.starris.internal.optim;

import dev.starris.internal.linalg.Vectors;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Minimises over a product of spheres: consecutive unit vectors of one even width. Each step of
 * L-BFGS is brought back onto the spheres. A linear function's curvature at its minimum on a sphere
 * is the length of its slope, which serves as the guess for every function.
 */
public final class SphereDescent {
  private static final int MAX_ITERATIONS = 1000;
  private static final int MEMORY = 6;

  /** A vector without slope is still given this share of the mean curvature. */
  private static final double LEAST_CURVATURE = 0.05;

  private final Lbfgs lbfgs;
  private final int maxIterations;
  private final Landscape landscape = this::visit;
  private SmoothFunction function = (x, gradient) -> 0;
  private int count;
  private int width;
  private int extra;

  /** A workspace for at most so many numbers in all. */
  public SphereDescent(int capacity) {
    this(capacity, MAX_ITERATIONS);
  }

  /** The same, for a caller who would rather have a rough result than wait. */
  public SphereDescent(int capacity, int maxIterations) {
    this(capacity, maxIterations, MEMORY, null);
  }

  /**
   * The same, for a harder function.
   *
   * @param memory the steps that it remembers. Each constraint of a Lagrangian needs about one.
   * @param preconditioner multiplies a vector's unconstrained numbers by a guess at their inverse
   *     curvature at the last point, which is otherwise taken as 1
   */
  public SphereDescent(
      int capacity, int maxIterations, int memory, @Nullable Consumer<double[]> preconditioner) {
    this.maxIterations = maxIterations;
    lbfgs = new Lbfgs(capacity, memory, preconditioner);
  }

  /** A workspace that remembers so many steps. */
  public static SphereDescent remembering(int capacity, int memory) {
    return new SphereDescent(capacity, MAX_ITERATIONS, memory, null);
  }

  /** Scales each vector to length 1; one without a length becomes the first axis. */
  public static void normalize(double[] vectors, int count, int width) {
    for (int v = 0, first = 0; v < count; v++, first += width) {
      double square = dot(vectors, vectors, first, width);
      if (square > 1e-300 && square < Double.POSITIVE_INFINITY) {
        combine(1 / Math.sqrt(square), vectors, 0, vectors, first, width);
      } else {
        Arrays.fill(vectors, first, first + width, 0);
        vectors[first] = 1;
      }
    }
  }

  /**
   * Moves the unit vectors, and so many unconstrained numbers after them, downhill until a step
   * promises less than the tolerance.
   */
  public Minimum minimize(
      SmoothFunction function, double[] unit, int count, int width, int extra, double tolerance) {
    return minimize(function, unit, count, width, extra, tolerance, Double.POSITIVE_INFINITY);
  }

  /** The same, but it gives up as soon as the wanted value seems out of reach. */
  public Minimum minimize(
      SmoothFunction function,
      double[] unit,
      int count,
      int width,
      int extra,
      double tolerance,
      double wanted) {
    this.function = function;
    this.count = count;
    this.width = width;
    this.extra = extra;
    return lbfgs.minimize(landscape, unit, count * width + extra, tolerance, wanted, maxIterations);
  }

  private double visit(double[] x, double[] gradient, double[] softness) {
    normalize(x, count, width);
    double value = function.evaluate(x, gradient);
    int size = count * width;
    double total = Vectors.dot(gradient, gradient, size);
    double floor = total > 0 ? LEAST_CURVATURE * LEAST_CURVATURE * total / count : 1;
    for (int v = 0, first = 0; v < count; v++, first += width) {
      fill(softness, 1 / Math.sqrt(dot(gradient, gradient, first, width) + floor), first, width);
      combine(1, gradient, -dot(x, gradient, first, width), x, first, width);
    }
    Arrays.fill(softness, size, size + extra, 1);
    return value;
  }

  // A surface's vectors have 2 or 4 numbers. A loop over so few costs more than its arithmetic.

  private static double dot(double[] x, double[] y, int first, int width) {
    double sum = x[first] * y[first] + x[first + 1] * y[first + 1];
    if (width > 2) {
      sum += x[first + 2] * y[first + 2] + x[first + 3] * y[first + 3];
      for (int i = first + 4; i < first + width; i++) {
        sum += x[i] * y[i];
      }
    }
    return sum;
  }

  /** x = a x + b y. */
  private static void combine(double a, double[] x, double b, double[] y, int first, int width) {
    x[first] = a * x[first] + b * y[first];
    x[first + 1] = a * x[first + 1] + b * y[first + 1];
    if (width > 2) {
      x[first + 2] = a * x[first + 2] + b * y[first + 2];
      x[first + 3] = a * x[first + 3] + b * y[first + 3];
      for (int i = first + 4; i < first + width; i++) {
        x[i] = a * x[i] + b * y[i];
      }
    }
  }

  private static void fill(double[] x, double value, int first, int width) {
    x[first] = value;
    x[first + 1] = value;
    if (width > 2) {
      x[first + 2] = value;
      x[first + 3] = value;
      Arrays.fill(x, first + 4, first + width, value);
    }
  }
}
