package dev.starris.internal.linalg;

import static dev.starris.internal.linalg.TestMatrices.adjoint;
import static dev.starris.internal.linalg.TestMatrices.distance;
import static dev.starris.internal.linalg.TestMatrices.product;
import static dev.starris.internal.linalg.TestMatrices.random;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class MatrixTest {
  @Property(seed = "1", tries = 200)
  void productsMatchTheDefinition(
      @ForAll @IntRange(min = 1, max = 40) int rows,
      @ForAll @IntRange(min = 1, max = 40) int inner,
      @ForAll @IntRange(min = 1, max = 40) int columns,
      @ForAll boolean complex,
      @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Matrix a = random(rows, inner, complex, random);
    Matrix b = random(inner, columns, complex, random);
    Matrix expected = product(a, b);
    Matrix actual = random(rows, columns, complex, random);
    assertThat(distance(actual.setProduct(a, b), expected)).isLessThan(1e-12);
    assertThat(distance(actual.setAdjointProduct(adjoint(a), b), expected)).isLessThan(1e-12);
    actual.addProduct(2, a, b).addAdjointProduct(-0.5, adjoint(a), b);
    assertThat(distance(actual, expected.scale(2.5))).isLessThan(1e-12);
  }

  @Property(seed = "2", tries = 100)
  void dotIsTheTraceOfTheAdjointProduct(
      @ForAll @IntRange(min = 1, max = 40) int n, @ForAll boolean complex, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Matrix a = random(n, n, complex, random);
    Matrix b = random(n, n, complex, random);
    assertThat(a.dot(b)).isCloseTo(product(adjoint(a), b).trace(), within(1e-12));
  }

  @Property(seed = "3", tries = 100)
  void congruenceMatchesTheDefinition(
      @ForAll @IntRange(min = 1, max = 40) int n, @ForAll boolean complex, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Matrix t = random(n, n, complex, random);
    Matrix x = TestMatrices.hermitian(n, complex, random);
    Matrix expected = product(adjoint(t), product(x, t));
    assertThat(distance(x.like().setCongruence(t, x, x.like()), expected)).isLessThan(1e-11);
  }
}
