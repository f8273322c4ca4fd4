package dev.starris.internal.beams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.starris.TestChannels;
import dev.starris.internal.linalg.Matrix;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SinrBalancingTest {
  @Property(tries = 200, seed = "1")
  void theLeastPowerForItsSinrIsTheBudget(
      @ForAll long seed,
      @ForAll @IntRange(min = 3, max = 8) int users,
      @ForAll @IntRange(min = 1, max = 10) int antennas,
      @ForAll @IntRange(min = -4, max = 4) int decades) {
    Matrix h = TestChannels.gaussianMatrix(TestChannels.random(seed), users, antennas);
    h.scaleRow(0, 0.1);
    double budget = Math.pow(10, decades);

    double sinr = new SinrBalancing(users, antennas).sinr(h, budget, Precision.EXACT, h.like());

    UplinkDuality leastPower = new UplinkDuality(TestChannels.filled(users, sinr), antennas);
    assertThat(leastPower.solve(h, h.like())).isCloseTo(budget, withinPercentage(1e-3));
  }
}
