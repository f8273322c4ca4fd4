package dev.starris.internal.optim;

import dev.starris.internal.linalg.Vectors;

/**
 * Limited-memory BFGS with a backtracking line search (Nocedal and Wright, Numerical Optimization,
 * algorithms 7.4 and 7.5).
 */
public final class Lbfgs {
  private static final int MEMORY = 6;
  private static final int MAX_BACKTRACKS = 25;
  private static final double SUFFICIENT_DECREASE = 1e-4;

  private final double[][] steps;
  private final double[][] gradientChanges;
  private final double[] inverseCurvatures = new double[MEMORY];
  private final double[] weights = new double[MEMORY];
  private final double[] gradient;
  private final double[] trialGradient;
  private final double[] direction;
  private final double[] trial;
  private int n;
  private int pairs;
  private double scale;

  /** A workspace for at most so many variables. */
  public Lbfgs(int capacity) {
    steps = new double[MEMORY][capacity];
    gradientChanges = new double[MEMORY][capacity];
    gradient = new double[capacity];
    trialGradient = new double[capacity];
    direction = new double[capacity];
    trial = new double[capacity];
  }

  /**
   * Moves the first {@code size} entries of x downhill, until a step promises less than {@code
   * tolerance}. The function's curvature should be of order 1. The final x need not be the last
   * point evaluated.
   */
  public Minimum minimize(
      SmoothFunction function, double[] x, int size, double tolerance, int maxIterations) {
    n = size;
    pairs = 0;
    scale = 1;
    double value = function.evaluate(x, gradient);
    if (!(value < Double.POSITIVE_INFINITY)) {
      return new Minimum(Minimum.Status.OUTSIDE_DOMAIN, value, 0);
    }
    for (int iteration = 0; iteration < maxIterations; iteration++) {
      chooseDirection();
      double slope = Vectors.dot(gradient, direction, n);
      if (!(slope < -tolerance)) {
        return new Minimum(Minimum.Status.CONVERGED, value, iteration);
      }
      double next = searchLine(function, x, value, slope);
      if (!(next < value)) {
        return new Minimum(Minimum.Status.STALLED, value, iteration);
      }
      accept(x);
      value = next;
    }
    return new Minimum(Minimum.Status.ITERATION_LIMIT, value, maxIterations);
  }

  private void chooseDirection() {
    for (int i = 0; i < n; i++) {
      direction[i] = -gradient[i];
    }
    int oldest = Math.max(0, pairs - MEMORY);
    for (int p = pairs - 1; p >= oldest; p--) {
      int slot = p % MEMORY;
      weights[slot] = inverseCurvatures[slot] * Vectors.dot(steps[slot], direction, n);
      Vectors.add(direction, -weights[slot], gradientChanges[slot], n);
    }
    Vectors.scale(direction, scale, n);
    for (int p = oldest; p < pairs; p++) {
      int slot = p % MEMORY;
      double excess = inverseCurvatures[slot] * Vectors.dot(gradientChanges[slot], direction, n);
      Vectors.add(direction, weights[slot] - excess, steps[slot], n);
    }
  }

  /** Leaves the accepted point in {@code trial} and returns its value; +∞ if there is none. */
  private double searchLine(SmoothFunction function, double[] x, double value, double slope) {
    // The first step knows no curvature, so it is kept short.
    double length = pairs == 0 ? Math.min(1, 0.5 / Math.sqrt(-slope)) : 1;
    for (int backtrack = 0; backtrack < MAX_BACKTRACKS; backtrack++) {
      for (int i = 0; i < n; i++) {
        trial[i] = x[i] + length * direction[i];
      }
      double next = function.evaluate(trial, trialGradient);
      if (next <= value + SUFFICIENT_DECREASE * length * slope) {
        return next;
      }
      double parabola = -0.5 * slope * length / (next - value - length * slope);
      length *= parabola > 0.1 ? parabola : 0.1;
    }
    return Double.POSITIVE_INFINITY;
  }

  private void accept(double[] x) {
    double curvature = 0;
    for (int i = 0; i < n; i++) {
      curvature += (trial[i] - x[i]) * (trialGradient[i] - gradient[i]);
    }
    if (curvature > 0) {
      int slot = pairs++ % MEMORY;
      double[] step = steps[slot];
      double[] change = gradientChanges[slot];
      for (int i = 0; i < n; i++) {
        step[i] = trial[i] - x[i];
        change[i] = trialGradient[i] - gradient[i];
      }
      inverseCurvatures[slot] = 1 / curvature;
      scale = curvature / Vectors.dot(change, change, n);
    } else {
      // Concave along this step: go further next time.
      scale *= 2;
    }
    System.arraycopy(trial, 0, x, 0, n);
    System.arraycopy(trialGradient, 0, gradient, 0, n);
  }
}
