package dev.starris.internal.linalg;

import static dev.starris.internal.linalg.TestMatrices.adjoint;
import static dev.starris.internal.linalg.TestMatrices.distance;
import static dev.starris.internal.linalg.TestMatrices.product;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class HermitianEigenTest {
  private static final List<IntToDoubleFunction> HARD_SPECTRA =
      List.of(
          i -> 0,
          i -> 1,
          i -> i == 0 ? 1 : 0,
          i -> i % 3 - 1,
          i -> 1 + 1e-15 * i,
          i -> i % 2 + 1e-9 * i,
          i -> StrictMath.pow(10, -i));

  @Test
  void factorsMultiplyBackAtEverySize() {
    SplittableRandom random = new SplittableRandom(1);
    for (int n = 1; n <= 70; n++) {
      for (boolean complex : new boolean[] {false, true}) {
        HermitianEigen eigen = new HermitianEigen(n, complex);
        assertDecomposes(eigen, TestMatrices.hermitian(n, complex, random));
        assertDecomposes(eigen, TestMatrices.gram(n, 2, complex, random));
      }
    }
  }

  @Property(seed = "1", tries = 100)
  void clusteredAndRepeatedEigenvaluesAreFound(
      @ForAll @IntRange(min = 1, max = 40) int n, @ForAll boolean complex, @ForAll long seed) {
    HermitianEigen eigen = new HermitianEigen(n, complex);
    for (IntToDoubleFunction rule : HARD_SPECTRA) {
      double[] spectrum = IntStream.range(0, n).mapToDouble(rule).toArray();
      assertDecomposes(eigen, TestMatrices.diagonal(spectrum, complex));
      Matrix a = TestMatrices.withSpectrum(spectrum, complex, new SplittableRandom(seed));
      Arrays.sort(spectrum);
      assertDecomposes(eigen, a);
      assertSpectrum(eigen, spectrum, 1);
      assertSpectrum(eigen.computeValues(a), spectrum, 1);
    }
  }

  @Property(seed = "2", tries = 100)
  void sparseMatricesAreDecomposed(
      @ForAll @IntRange(min = 2, max = 20) int n, @ForAll boolean complex, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Matrix a = new Matrix(n, n, complex);
    for (int entry = 0; entry < n; entry++) {
      a.set(random.nextInt(n), random.nextInt(n), random.nextInt(-1, 2), random.nextInt(-1, 2));
    }
    assertDecomposes(new HermitianEigen(n, complex), a.symmetrize());
  }

  @Test
  void extremeScalesNeitherOverflowNorVanish() {
    double[] spectrum = {-2, -1, 0, 1, 1, 5};
    for (double scale : new double[] {1e-290, 1e-150, 1e150, 1e290}) {
      Matrix a = TestMatrices.withSpectrum(spectrum, true, new SplittableRandom(1)).scale(scale);
      assertSpectrum(new HermitianEigen(6, true).decompose(a), spectrum, scale);
    }
  }

  @Test
  void aNonFiniteMatrixGivesNanAndLeavesTheWorkspaceUsable() {
    SplittableRandom random = new SplittableRandom(1);
    HermitianEigen eigen = new HermitianEigen(11, true);
    for (double bad : new double[] {Double.NaN, Double.POSITIVE_INFINITY}) {
      Matrix a = TestMatrices.hermitian(11, true, random);
      a.re[7][2] = bad;
      assertThat(eigen.decompose(a.symmetrize()).least()).isNaN();
      assertDecomposes(eigen, TestMatrices.hermitian(11, true, random));
    }
  }

  private static void assertSpectrum(HermitianEigen eigen, double[] ascending, double scale) {
    for (int i = 0; i < ascending.length; i++) {
      assertThat(eigen.value(ascending.length - 1 - i) / scale)
          .isCloseTo(ascending[i], within(1e-13));
    }
  }

  private static void assertDecomposes(HermitianEigen eigen, Matrix a) {
    Matrix u = eigen.decompose(a).vectors();
    double[] values = IntStream.range(0, a.columns).mapToDouble(eigen::value).toArray();
    Matrix back = product(u, product(TestMatrices.diagonal(values, a.complex), eigen.adjoint()));
    assertThat(distance(back, a)).isLessThanOrEqualTo(2e-14 * a.norm());
    assertThat(product(adjoint(u), u).addDiagonal(-1).norm()).isLessThan(1e-13);
    assertThat(Arrays.stream(values).map(value -> 0 - value).toArray()).isSorted();
  }
}
