package dev.starris.internal.optim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class LbfgsTest {
  private static double rosenbrock(double[] x, double[] gradient) {
    double valley = x[1] - x[0] * x[0];
    gradient[0] = -400 * valley * x[0] - 2 * (1 - x[0]);
    gradient[1] = 200 * valley;
    return 100 * valley * valley + (1 - x[0]) * (1 - x[0]);
  }

  private static Minimum.Status status(SmoothFunction function, double[] x, int iterations) {
    return descend(function, x, Double.POSITIVE_INFINITY, iterations).status();
  }

  private static Minimum descend(
      SmoothFunction function, double[] x, double wanted, int iterations) {
    Landscape flat =
        (point, gradient, softness) -> {
          Arrays.fill(softness, 1);
          return function.evaluate(point, gradient);
        };
    return new Lbfgs(2, 6, null).minimize(flat, x, 2, 1e-16, wanted, iterations);
  }

  @Test
  void itGivesUpOnlyOnAValueThatIsOutOfReach() {
    SmoothFunction bowl =
        (x, gradient) -> {
          gradient[0] = x[0];
          gradient[1] = 2 * x[1];
          return x[0] * x[0] / 2 + x[1] * x[1];
        };
    Minimum reached = descend(bowl, new double[] {3, 1}, 0.01, 100);
    Minimum hopeless = descend(bowl, new double[] {3, 1}, -1, 100);
    assertThat(reached.value()).isCloseTo(0, within(1e-12));
    assertThat(hopeless.status()).isEqualTo(Minimum.Status.GAVE_UP);
    assertThat(hopeless.iterations()).isLessThan(reached.iterations());
  }

  @Test
  void itConvergesInRosenbrocksValley() {
    double[] x = {-1.2, 1};
    assertThat(status(LbfgsTest::rosenbrock, x, 1000)).isEqualTo(Minimum.Status.CONVERGED);
    assertThat(x).containsExactly(new double[] {1, 1}, within(1e-6));
  }

  @Test
  void itSaysWhyItStoppedShort() {
    assertThat(status(LbfgsTest::rosenbrock, new double[] {-1.2, 1}, 3))
        .isEqualTo(Minimum.Status.ITERATION_LIMIT);
    assertThat(status((x, gradient) -> Double.POSITIVE_INFINITY, new double[2], 3))
        .isEqualTo(Minimum.Status.OUTSIDE_DOMAIN);
    SmoothFunction kink =
        (x, gradient) -> {
          gradient[0] = x[0] >= 0 ? 1 : -1;
          return Math.abs(x[0]);
        };
    assertThat(status(kink, new double[2], 3)).isEqualTo(Minimum.Status.STALLED);
  }
}
