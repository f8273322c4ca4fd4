package dev.starris.internal.linalg;

import static dev.starris.internal.linalg.TestMatrices.random;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The kernels in use agree with the plain ones bit for bit. */
class KernelsTest {
  @Test
  void eachTestJvmRunsTheKernelsMeantForIt() {
    assertThat(KernelChoice.inUse())
        .isEqualTo(System.getProperty("starris.test.kernels", "VectorKernels"));
  }

  @Property(seed = "1", tries = 600)
  void products(
      @ForAll @IntRange(min = 1, max = 45) int width,
      @ForAll boolean adjoint,
      @ForAll boolean complex,
      @ForAll long seed) {
    assertAgree(
        seed,
        (kernels, random) -> {
          Matrix a = random(20, 20, complex, random);
          Matrix b = random(20, width, complex, random);
          Matrix c = random(20, width, complex, random);
          int[] rows = random.ints(2, 0, 21).sorted().toArray();
          int[] inner = random.ints(2, 0, 21).sorted().toArray();
          kernels.multiplyAdd(0.3, a, adjoint, b, c, rows[0], rows[1], inner[0], inner[1], width);
          return c;
        });
  }

  @Property(seed = "2", tries = 200)
  void rankTwoUpdates(
      @ForAll @IntRange(min = 1, max = 45) int n, @ForAll boolean complex, @ForAll long seed) {
    assertAgree(
        seed,
        (kernels, random) -> {
          Matrix a = random(n, n, complex, random);
          Matrix[] rows = new Matrix[6];
          Arrays.setAll(rows, i -> random(1, n, complex, random));
          RankTwoUpdate update = new RankTwoUpdate(rows[0]);
          update.subtract(rows[0], rows[1], rows[2], rows[3]);
          update.multiply(rows[4], rows[5]);
          kernels.updateAndMultiply(update, a, 1, n, n);
          a.useRows(1).set(update.product);
          return a.useRows(n);
        });
  }

  @Property(seed = "3", tries = 100)
  void rotations(@ForAll @IntRange(min = 1, max = 75) int width, @ForAll long seed) {
    assertAgree(
        seed,
        (kernels, random) -> {
          Matrix a = random(9, width, false, random);
          kernels.rotateRows(
              a.re, random.doubles(9).toArray(), random.doubles(9).toArray(), 1, 7, width);
          return a;
        });
  }

  @Property(seed = "4", tries = 200)
  void innerProducts(@ForAll @IntRange(min = 1, max = 75) int n, @ForAll long seed) {
    assertAgree(
        seed,
        (kernels, random) -> {
          Matrix a = random(4, 80, false, random);
          a.re[2][0] = kernels.dot(a.re[0], a.re[1], n);
          a.re[3][0] = kernels.dot(a.re, random(4, 80, false, random).re, 4, n);
          return a;
        });
  }

  @Property(seed = "5", tries = 200)
  void sumsAndEntryProducts(
      @ForAll @IntRange(min = 1, max = 75) int n, @ForAll boolean conjugate, @ForAll long seed) {
    assertAgree(
        seed,
        (kernels, random) -> {
          Matrix a = random(4, n, true, random);
          kernels.add(a.re[3], 0.3, a.im[3], n - 1);
          kernels.addEntryProducts(a, 0, conjugate ? -1 : 1, a, 1, a, 2);
          return a;
        });
  }

  private static void assertAgree(long seed, BiFunction<Kernels, SplittableRandom, Matrix> work) {
    Matrix expected = work.apply(new PlainKernels(), new SplittableRandom(seed));
    Matrix actual = work.apply(Kernels.BEST, new SplittableRandom(seed));
    assertThat(entries(actual.re, actual.columns)).isEqualTo(entries(expected.re, actual.columns));
    assertThat(entries(actual.im, actual.columns)).isEqualTo(entries(expected.im, actual.columns));
  }

  private static double[] entries(double[][] rows, int columns) {
    return Arrays.stream(rows).flatMapToDouble(row -> Arrays.stream(row, 0, columns)).toArray();
  }
}
