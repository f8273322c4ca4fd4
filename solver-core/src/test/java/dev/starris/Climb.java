package dev.starris;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/** BFGS on finite differences: a search that needs nothing but a function's values. */
final class Climb {
  private static final double PROBE = 1e-7;

  private Climb() {}

  /** Moves x uphill, by at most so many steps. */
  static void from(double[] x, ToDoubleFunction<double[]> function, int steps) {
    int n = x.length;
    double[][] inverse = new double[n][n];
    for (int i = 0; i < n; i++) {
      inverse[i][i] = 1;
    }
    double value = function.applyAsDouble(x);
    double[] slope = slope(x, value, function);
    for (int step = 0; step < steps; step++) {
      double[] move = times(inverse, slope);
      double[] next = new double[n];
      double reached = value;
      for (double length = Math.min(1, 1 / Math.sqrt(dot(move, move)));
          length > 1e-7;
          length /= 3) {
        double factor = length;
        Arrays.setAll(next, i -> x[i] + factor * move[i]);
        reached = function.applyAsDouble(next);
        if (reached > value) {
          break;
        }
      }
      if (!(reached > value + 1e-8)) {
        return;
      }
      double[] nextSlope = slope(next, reached, function);
      update(inverse, difference(next, x), difference(slope, nextSlope));
      System.arraycopy(next, 0, x, 0, n);
      value = reached;
      slope = nextSlope;
    }
  }

  private static double[] slope(double[] x, double value, ToDoubleFunction<double[]> function) {
    double[] slope = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      double kept = x[i];
      x[i] += PROBE;
      slope[i] = (function.applyAsDouble(x) - value) / PROBE;
      x[i] = kept;
    }
    return slope;
  }

  private static void update(double[][] inverse, double[] s, double[] y) {
    double curvature = dot(s, y);
    double[] u = times(inverse, y);
    double factor = 1 + dot(y, u) / curvature;
    for (int i = 0; curvature > 1e-14 && i < s.length; i++) {
      for (int j = 0; j < s.length; j++) {
        inverse[i][j] += (factor * s[i] * s[j] - u[i] * s[j] - s[i] * u[j]) / curvature;
      }
    }
  }

  private static double[] times(double[][] matrix, double[] x) {
    return Arrays.stream(matrix).mapToDouble(row -> dot(row, x)).toArray();
  }

  private static double[] difference(double[] a, double[] b) {
    double[] difference = new double[a.length];
    Arrays.setAll(difference, i -> a[i] - b[i]);
    return difference;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
