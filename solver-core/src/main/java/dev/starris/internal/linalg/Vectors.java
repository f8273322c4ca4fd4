package dev.starris.internal.linalg;

/** Operations on the first n entries of real arrays. */
public final class Vectors {
  private Vectors() {}

  /** Four partial sums hide the latency of the additions; their order is fixed. */
  public static double dot(double[] x, double[] y, int n) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = 0;
    for (; i + 3 < n; i += 4) {
      s0 += x[i] * y[i];
      s1 += x[i + 1] * y[i + 1];
      s2 += x[i + 2] * y[i + 2];
      s3 += x[i + 3] * y[i + 3];
    }
    for (; i < n; i++) {
      s0 += x[i] * y[i];
    }
    return (s0 + s1) + (s2 + s3);
  }

  public static double norm(double[] x, int n) {
    return Math.sqrt(dot(x, x, n));
  }

  /** x += factor · y. */
  public static void add(double[] x, double factor, double[] y, int n) {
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
