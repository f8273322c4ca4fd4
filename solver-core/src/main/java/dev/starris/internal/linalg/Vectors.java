package dev.starris.internal.linalg;

/**
 * Inner products, norms and sums of real vectors. Each takes the length n, because the arrays are
 * often padded and longer than the vectors that they hold.
 */
public final class Vectors {
  private Vectors() {}

  public static double dot(double[] x, double[] y, int n) {
    return Kernels.BEST.dot(x, y, n);
  }

  public static double norm(double[] x, int n) {
    return Math.sqrt(dot(x, x, n));
  }

  /** The squared length of so many entries, from the first one given. */
  public static double energy(double[] x, int first, int count) {
    double sum = 0;
    for (int i = first; i < first + count; i++) {
      sum += x[i] * x[i];
    }
    return sum;
  }

  /** x += factor · y. */
  public static void add(double[] x, double factor, double[] y, int n) {
    if (n >= 2 * Kernels.PADDING) {
      Kernels.BEST.add(x, factor, y, n);
      return;
    }
    for (int i = 0; i < n; i++) {
      x[i] += factor * y[i];
    }
  }

  public static void scale(double[] x, double factor, int n) {
    for (int i = 0; i < n; i++) {
      x[i] *= factor;
    }
  }

  /** NaN entries are passed over. */
  public static double largestMagnitude(double[] x, int n) {
    double largest = 0;
    for (int i = 0; i < n; i++) {
      double magnitude = Math.abs(x[i]);
      if (magnitude > largest) {
        largest = magnitude;
      }
    }
    return largest;
  }
}
