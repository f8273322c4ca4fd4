package dev.starris.internal.optim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class LogarithmTest {
  @Test
  void itAgreesWithTheLibraryAtEveryScale() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 20_000; i++) {
      double x =
          Math.scalb(
              1 + random.nextDouble(),
              i % 2 == 0 ? random.nextInt(-1070, 1023) : random.nextInt(-2, 2));
      double expected = StrictMath.log(x);
      assertThat(Logarithm.of(x)).isCloseTo(expected, within(4 * Math.ulp(expected)));
      double ofSum = StrictMath.log1p(x);
      assertThat(Logarithm.ofOnePlus(x)).isCloseTo(ofSum, within(8 * Math.ulp(ofSum)));
    }
  }

  @Test
  void itKeepsTheSpecialValues() {
    assertThat(Logarithm.of(1)).isZero();
    assertThat(Logarithm.of(0)).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(Logarithm.of(Double.POSITIVE_INFINITY)).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(Logarithm.of(-1)).isNaN();
    assertThat(Logarithm.of(Double.NaN)).isNaN();
  }
}
