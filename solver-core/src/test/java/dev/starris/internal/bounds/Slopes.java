package dev.starris.internal.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.starris.internal.optim.SmoothFunction;
import java.util.Arrays;

/** Central differences. */
public final class Slopes {
  private static final double STEP = 1e-6;

  private Slopes() {}

  public static void check(SmoothFunction function, double[] point) {
    double[] gradient = new double[point.length];
    double[] scratch = new double[point.length];
    assertThat(function.evaluate(point, gradient)).isFinite();
    double size = Arrays.stream(gradient).map(Math::abs).max().orElseThrow();
    assertThat(size).isPositive();
    for (int i = 0; i < point.length; i++) {
      double[] moved = point.clone();
      moved[i] = point[i] + STEP;
      double above = function.evaluate(moved, scratch);
      moved[i] = point[i] - STEP;
      double below = function.evaluate(moved, scratch);
      assertThat(gradient[i])
          .as("variable %d", i)
          .isCloseTo((above - below) / (2 * STEP), within(1e-5 * size));
    }
  }
}
