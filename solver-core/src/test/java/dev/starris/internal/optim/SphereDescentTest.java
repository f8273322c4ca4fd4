package dev.starris.internal.optim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SphereDescentTest {
  private static final int COUNT = 5;

  /**
   * A linear function is least where each vector points against its slope, however weak that is.
   */
  @Property(tries = 30, seed = "1")
  void itMinimisesALinearFunctionAtAnyWidth(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int pairs) {
    Random random = new Random(seed);
    int width = 2 * pairs;
    int size = COUNT * width;
    double[] slope = new double[size];
    Arrays.setAll(slope, i -> Math.scalb(random.nextGaussian(), -2 * (i / width)));
    SmoothFunction function =
        (x, gradient) -> {
          System.arraycopy(slope, 0, gradient, 0, size);
          gradient[size] = x[size] - 3;
          double value = gradient[size] * gradient[size] / 2;
          for (int i = 0; i < size; i++) {
            value += slope[i] * x[i];
          }
          return value;
        };
    double[] point = random.doubles(size + 1L, -1, 1).toArray();
    new SphereDescent(size + 1).minimize(function, point, COUNT, width, 1, 1e-14);
    for (int first = 0; first < size; first += width) {
      double length = Math.sqrt(Arrays.stream(slope, first, first + width).map(s -> s * s).sum());
      for (int i = first; i < first + width; i++) {
        assertThat(point[i]).isCloseTo(-slope[i] / length, within(1e-4));
      }
    }
    assertThat(point[size]).isCloseTo(3, within(1e-6));
  }
}
