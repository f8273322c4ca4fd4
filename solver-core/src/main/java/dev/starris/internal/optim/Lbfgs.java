package dev.starris.internal.optim;

import dev.starris.internal.linalg.Vectors;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Limited-memory BFGS with a backtracking line search (Nocedal and Wright, Numerical Optimization,
 * algorithms 7.4 and 7.5). Each step's first guess at the inverse Hessian is the landscape's own
 * diagonal one, times that of the preconditioner if there is one.
 */
final class Lbfgs {

  private static final int MAX_BACKTRACKS = 25;
  private static final double SUFFICIENT_DECREASE = 1e-4;

  /** A descent is taken to gain at most so many times the slope along its next step. */
  private static final double OPTIMISM = 4;

  /** One more than the memory, so that a new pair can be written before it is judged. */
  private final int slots;

  private final double[][] steps;
  private final double[][] gradientChanges;
  private final double[] inverseCurvatures;
  private final double[] weights;
  private final double[] gradient;
  private final double[] softness;
  private final double[] direction;
  private final double[] trial;
  private final double[] trialGradient;
  private final @Nullable Consumer<double[]> preconditioner;
  private int n;
  private int pairs;
  private double scale;

  /** A workspace for at most so many variables, which remembers so many steps. */
  Lbfgs(int capacity, int memory, @Nullable Consumer<double[]> preconditioner) {
    this.preconditioner = preconditioner;
    slots = memory + 1;
    inverseCurvatures = new double[slots];
    weights = new double[slots];
    steps = new double[slots][capacity];
    gradientChanges = new double[slots][capacity];
    gradient = new double[capacity];
    softness = new double[capacity];
    direction = new double[capacity];
    trial = new double[capacity];
    trialGradient = new double[capacity];
  }

  /**
   * Moves the first {@code size} entries of x downhill, until a step promises less than {@code
   * tolerance}. The final x need not be the last point visited.
   *
   * @param wanted the descent gives up when this value seems out of reach; +∞ if any will do
   */
  Minimum minimize(
      Landscape landscape,
      double[] x,
      int size,
      double tolerance,
      double wanted,
      int maxIterations) {
    n = size;
    pairs = 0;
    scale = 1;
    double value = landscape.visit(x, gradient, softness);
    if (!(value < Double.POSITIVE_INFINITY)) {
      return new Minimum(Minimum.Status.OUTSIDE_DOMAIN, value, 0);
    }
    for (int iteration = 0; iteration < maxIterations; iteration++) {
      double slope = chooseDirection();
      if (!(slope < -tolerance)) {
        return new Minimum(Minimum.Status.CONVERGED, value, iteration);
      }
      if (value + OPTIMISM * slope > wanted) {
        return new Minimum(Minimum.Status.GAVE_UP, value, iteration);
      }
      double next = searchLine(landscape, x, value, slope);
      if (!(next < value)) {
        return new Minimum(Minimum.Status.STALLED, value, iteration);
      }
      accept(x);
      value = next;
    }
    return new Minimum(Minimum.Status.ITERATION_LIMIT, value, maxIterations);
  }

  /** The two-loop recursion, which leaves the way up. It returns the slope of the way down. */
  private double chooseDirection() {
    int oldest = Math.max(0, pairs - slots + 1);
    System.arraycopy(gradient, 0, direction, 0, n);
    for (int p = pairs - 1; p >= oldest; p--) {
      int slot = p % slots;
      weights[slot] = inverseCurvatures[slot] * Vectors.dot(steps[slot], direction, n);
      Vectors.add(direction, -weights[slot], gradientChanges[slot], n);
    }
    for (int i = 0; i < n; i++) {
      direction[i] *= scale * softness[i];
    }
    if (preconditioner != null) {
      preconditioner.accept(direction);
    }
    for (int p = oldest; p < pairs; p++) {
      int slot = p % slots;
      double excess = inverseCurvatures[slot] * Vectors.dot(gradientChanges[slot], direction, n);
      Vectors.add(direction, weights[slot] - excess, steps[slot], n);
    }
    return -Vectors.dot(gradient, direction, n);
  }

  /** Leaves the accepted point in {@code trial} and returns its value; +∞ if there is none. */
  private double searchLine(Landscape landscape, double[] x, double value, double slope) {
    // The first step knows no curvature, so it is kept short.
    double length = pairs == 0 ? Math.min(1, 0.5 / Math.sqrt(-slope)) : 1;
    for (int backtrack = 0; backtrack < MAX_BACKTRACKS; backtrack++) {
      for (int i = 0; i < n; i++) {
        trial[i] = x[i] - length * direction[i];
      }
      double next = landscape.visit(trial, trialGradient, softness);
      if (next <= value + SUFFICIENT_DECREASE * length * slope) {
        return next;
      }
      double parabola = -0.5 * slope * length / (next - value - length * slope);
      length *= parabola > 0.1 ? parabola : 0.1;
    }
    return Double.POSITIVE_INFINITY;
  }

  private void accept(double[] x) {
    int slot = pairs % slots;
    double[] step = steps[slot];
    double[] change = gradientChanges[slot];
    double curvature = 0;
    double guessed = 0;
    for (int i = 0; i < n; i++) {
      double s = trial[i] - x[i];
      double y = trialGradient[i] - gradient[i];
      step[i] = s;
      change[i] = y;
      curvature += s * y;
      guessed += y * y * softness[i];
    }
    if (preconditioner != null) {
      for (int i = 0; i < n; i++) {
        direction[i] = change[i] * softness[i];
      }
      preconditioner.accept(direction);
      guessed = Vectors.dot(change, direction, n);
    }
    if (curvature > 0) {
      pairs++;
      inverseCurvatures[slot] = 1 / curvature;
      // A step sees mostly the few stiff directions, while the guess is right for all the others.
      scale = Math.sqrt(curvature / guessed);
    } else {
      // Concave along this step: go further next time.
      scale *= 2;
    }
    System.arraycopy(trial, 0, x, 0, n);
    System.arraycopy(trialGradient, 0, gradient, 0, n);
  }
}
