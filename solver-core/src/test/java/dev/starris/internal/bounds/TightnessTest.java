package dev.starris.internal.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.Method;
import dev.starris.Result;
import dev.starris.Solver;
import dev.starris.SolverSettings;
import dev.starris.TestChannels;
import dev.starris.model.Channel;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import dev.starris.model.Traffic;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TightnessTest {
  private static final int CHANNELS = 40;

  @ParameterizedTest
  @CsvSource({
    "UNICAST,-20,2,1",
    "UNICAST,0,2,1",
    "UNICAST,30,2,1",
    "UNICAST,-5,1,1",
    "MULTICAST,10,3,1",
    "MULTICAST,10,2,2"
  })
  void mostDesignsAreProvenNearlyOptimal(
      Traffic traffic, double decibels, int antennas, int transmitted) {
    Solver solver = new Solver(SolverSettings.defaults().withMethod(Method.DIRECT));
    double[] gaps =
        IntStream.range(0, CHANNELS)
            .mapToDouble(
                seed -> {
                  Channel channel =
                      TestChannels.rayleigh(TestChannels.random(seed), 8, antennas, transmitted, 1);
                  Result result =
                      solver.solve(
                          channel,
                          TestChannels.demand(channel, traffic, Math.pow(10, decibels / 10)),
                          Surface.of(Scheme.ES));
                  return TestChannels.decibels(
                      TestChannels.power(result) / result.lowerBoundWatts().orElseThrow());
                })
            .sorted()
            .toArray();
    assertThat(gaps[0]).isNotNegative();
    assertThat(gaps[CHANNELS * 3 / 4]).isLessThan(0.02);
  }

  @Test
  void interferenceOnALineOfSightIsPricedWithManyAntennas() {
    Solver solver = new Solver(SolverSettings.defaults().withMethod(Method.DIRECT));
    for (int seed = 0; seed < CHANNELS; seed++) {
      Random random = TestChannels.random(seed);
      ZMatrixRMaj g = TestChannels.gaussian(random, 8, 4);
      Arrays.setAll(g.data, i -> g.data[i] + 2);
      Channel channel =
          Channel.of(g, TestChannels.gaussian(random, 1, 8), TestChannels.gaussian(random, 1, 8));
      Result result =
          solver.solve(
              channel, TestChannels.demand(channel, Traffic.UNICAST, 1), Surface.of(Scheme.ES));
      assertThat(
              TestChannels.decibels(
                  TestChannels.power(result) / result.lowerBoundWatts().orElseThrow()))
          .isBetween(0.0, 2.0);
    }
  }
}
