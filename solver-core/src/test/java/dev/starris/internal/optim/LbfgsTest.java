package dev.starris.internal.optim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class LbfgsTest {
  private static double rosenbrock(double[] x, double[] gradient) {
    double valley = x[1] - x[0] * x[0];
    gradient[0] = -400 * valley * x[0] - 2 * (1 - x[0]);
    gradient[1] = 200 * valley;
    return 100 * valley * valley + (1 - x[0]) * (1 - x[0]);
  }

  private static Minimum.Status status(SmoothFunction function, double[] x, int iterations) {
    return new Lbfgs(2).minimize(function, x, 2, 1e-16, iterations).status();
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
