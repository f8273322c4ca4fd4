package dev.starris.internal.linalg;

import static dev.starris.internal.linalg.TestMatrices.adjoint;
import static dev.starris.internal.linalg.TestMatrices.distance;
import static dev.starris.internal.linalg.TestMatrices.gram;
import static dev.starris.internal.linalg.TestMatrices.product;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CholeskyTest {
  @Property(seed = "1", tries = 60)
  void factorsMultiplyBackAndSolve(
      @ForAll @IntRange(min = 1, max = 150) int n, @ForAll boolean complex, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Cholesky cholesky = Cholesky.of(n, complex);
    cholesky.factor(TestMatrices.hermitian(n, complex, random));
    Matrix a = gram(n, n, complex, random).addDiagonal(0.1);
    assertThat(cholesky.factor(a)).isTrue();
    assertThat(distance(product(adjoint(cholesky.root()), cholesky.root()), a))
        .isLessThan(1e-14 * a.norm());
    if (cholesky instanceof RealCholesky real) {
      assertSolves(real, a, TestMatrices.random(n, 1, false, random));
    } else {
      Matrix inverse = a.like();
      ((ComplexCholesky) cholesky).invert(inverse);
      assertThat(product(a, inverse).addDiagonal(-1).norm()).isLessThan(1e-8);
    }
  }

  @Property(seed = "2", tries = 100)
  void dependentRowsAreDropped(
      @ForAll @IntRange(min = 1, max = 20) int rank,
      @ForAll @IntRange(min = 1, max = 20) int extra,
      @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = rank + extra;
    Matrix a = gram(n, rank, false, random);
    RealCholesky cholesky = new RealCholesky(n);
    assertThat(cholesky.factorSemidefinite(a, 1e-8)).isEqualTo(extra);
    assertSolves(cholesky, a, product(a, TestMatrices.random(n, 1, false, random)));
  }

  @Test
  void indefiniteAndNonFiniteMatricesAreRefused() {
    for (double last : new double[] {-1e-6, Double.NaN, Double.POSITIVE_INFINITY}) {
      double[] spectrum = {3, 2, 1, 1, last};
      for (boolean complex : new boolean[] {false, true}) {
        Matrix a = TestMatrices.withSpectrum(spectrum, complex, new SplittableRandom(1));
        assertThat(Cholesky.of(5, complex).factor(a)).isFalse();
        assertThat(Cholesky.of(5, complex).factor(TestMatrices.diagonal(spectrum, complex)))
            .isFalse();
      }
    }
  }

  @Property(seed = "3", tries = 100)
  void equilibratedLuSolvesBadlyScaledIndefiniteSystems(
      @ForAll @IntRange(min = 1, max = 40) int n, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] spectrum = random.doubles(n, 1, 2).map(x -> x < 1.5 ? -x : x).toArray();
    double[] scales = random.doubles(n, -3, 3).map(x -> StrictMath.pow(10, x)).toArray();
    Matrix scaling = TestMatrices.diagonal(scales, false);
    Matrix a = TestMatrices.withSpectrum(spectrum, false, random);
    Matrix expected = TestMatrices.random(1, n, false, random);
    double[] b = product(product(expected, a), scaling).re[0];
    EquilibratedLu lu = new EquilibratedLu(n + 3);
    assertThat(lu.factor(product(scaling, product(a, scaling)), n)).isTrue();
    lu.solve(b);
    for (int i = 0; i < n; i++) {
      assertThat(Math.abs(b[i] * scales[i] - expected.re[0][i])).isLessThan(1e-9);
    }
  }

  private static void assertSolves(RealCholesky cholesky, Matrix a, Matrix b) {
    Matrix row = adjoint(b);
    cholesky.solve(row.re[0]);
    assertThat(distance(product(a, adjoint(row)), b)).isLessThan(1e-8 * b.norm());
  }
}
