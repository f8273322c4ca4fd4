package dev.starris.internal.objective;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.starris.TestChannels;
import dev.starris.internal.beams.Precision;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Vectors;
import dev.starris.model.Access;
import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Objective;
import dev.starris.model.Traffic;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ObjectiveFunctionTest {
  private static final Precision SMOOTH = Precision.smoothed(1e-2);

  @ParameterizedTest
  @CsvSource({
    "POWER, UNICAST, NOMA, 2, 3",
    "POWER, UNICAST, NOMA, 4, 1",
    "POWER, UNICAST, SDMA, 1, 3",
    "SUM_RATE, UNICAST, SDMA, 2, 2",
    "SUM_RATE, UNICAST, SDMA, 5, 3",
    "SUM_RATE, MULTICAST, SDMA, 3, 3",
    "SUM_RATE, UNICAST, NOMA, 2, 3",
    "SUM_RATE, UNICAST, NOMA, 4, 1",
    "MIN_RATE, UNICAST, SDMA, 2, 2",
    "MIN_RATE, UNICAST, SDMA, 4, 3",
    "MIN_RATE, UNICAST, SDMA, 3, 5",
    "MIN_RATE, MULTICAST, SDMA, 2, 3",
    "MIN_RATE, UNICAST, NOMA, 2, 3",
    "MIN_RATE, UNICAST, NOMA, 3, 1"
  })
  void slopesMatchFiniteDifferences(
      Objective objective, Traffic traffic, Access access, int users, int antennas) {
    for (int seed = 0; seed < 30; seed++) {
      Random random = TestChannels.random(seed);
      Channel channel = TestChannels.rayleigh(random, 1, antennas, users, 0);
      Demand demand = TestChannels.demand(random, objective, traffic, users).withAccess(access);
      ObjectiveFunction function = Goal.of(TestChannels.cascade(channel, demand)).newFunction();
      Matrix h = TestChannels.gaussianMatrix(random, users, antennas);
      Matrix direction = TestChannels.gaussianMatrix(random, users, antennas);
      double[] variables = new double[function.variables()];
      function.start(new Focus((1 << users) - 1, seed % 2), h, variables);
      double[] change = random.doubles(variables.length, -1, 1).toArray();
      if (access == Access.NOMA && change.length > 0) {
        // The last variable names the strong user.
        change[change.length - 1] = 0;
      }
      Matrix slope = h.like();
      double[] variableSlope = variables.clone();
      function.evaluate(h, variables, SMOOTH, slope, variableSlope);

      DoubleUnaryOperator along =
          step -> {
            double[] moved = variables.clone();
            Vectors.add(moved, step, change, moved.length);
            return function.evaluate(
                h.like().set(h).add(step, direction), moved, SMOOTH, h.like(), moved.clone());
          };
      double measured = (along.applyAsDouble(1e-6) - along.applyAsDouble(-1e-6)) / 2e-6;
      assertThat(slope.dot(direction) + Vectors.dot(variableSlope, change, change.length))
          .as("seed %d", seed)
          .isCloseTo(measured, within(1e-6 + 1e-4 * Math.abs(measured)));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-8, 1, 1e3})
  void theSumRateOfTwoUsersAgreesWithTheGeneralForm(double amplitude) {
    for (int seed = 0; seed < 30; seed++) {
      Random random = TestChannels.random(seed);
      int antennas = 1 + seed % 3;
      Cascade cascade =
          TestChannels.cascade(
              TestChannels.rayleigh(random, 1, antennas, 2, 0),
              TestChannels.demand(random, Objective.SUM_RATE, Traffic.UNICAST, 2));
      Matrix h = TestChannels.gaussianMatrix(random, 2, antennas).scale(amplitude);
      double[] variables = random.doubles(2, -1, 1).toArray();
      assertThat(
              new TwoUserSumRate(cascade).evaluate(h, variables, SMOOTH, h.like(), new double[2]))
          .as("seed %d", seed)
          .isCloseTo(
              new UplinkSumRate(cascade).evaluate(h, variables, SMOOTH, h.like(), new double[2]),
              within(1e-6));
    }
  }
}
