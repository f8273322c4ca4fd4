package dev.starris.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class KernelsTest {
  private static final Kernels PLAIN = new PlainKernels();

  @Test
  void eachTestJvmRunsTheKernelsMeantForIt() {
    assertThat(KernelChoice.inUse())
        .isEqualTo(System.getProperty("starris.test.kernels", "VectorKernels"));
  }

  @Property(seed = "1", tries = 400)
  void productsAgreeBitForBit(
      @ForAll @IntRange(min = 0, max = 21) int rows,
      @ForAll @IntRange(min = 0, max = 21) int inner,
      @ForAll @IntRange(min = 1, max = 75) int width,
      @ForAll boolean transposed,
      @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Matrix a = TestMatrices.random(21, 21, false, random);
    Matrix b = TestMatrices.random(inner, width, false, random);
    Matrix expected = TestMatrices.random(rows, width, false, random);
    Matrix actual = expected.like().set(expected);
    PLAIN.multiplyAdd(0.3, a.re, transposed, b.re, expected.re, rows, inner, width);
    Kernels.BEST.multiplyAdd(0.3, a.re, transposed, b.re, actual.re, rows, inner, width);
    assertSameEntries(actual, expected);
  }

  @Property(seed = "2", tries = 100)
  void rotationsAgreeBitForBit(@ForAll @IntRange(min = 1, max = 75) int width, @ForAll long seed) {
    Matrix expected = TestMatrices.random(2, width, false, new SplittableRandom(seed));
    Matrix actual = expected.like().set(expected);
    PLAIN.rotate(expected.re[0], expected.re[1], 0.6, -0.8, width);
    Kernels.BEST.rotate(actual.re[0], actual.re[1], 0.6, -0.8, width);
    assertSameEntries(actual, expected);
  }

  private static void assertSameEntries(Matrix actual, Matrix expected) {
    for (int i = 0; i < expected.rows(); i++) {
      assertThat(actual.re[i]).startsWith(Arrays.copyOf(expected.re[i], expected.columns));
    }
  }
}
