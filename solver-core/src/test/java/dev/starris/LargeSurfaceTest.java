package dev.starris;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Objective;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import dev.starris.model.Traffic;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Many users on a large surface, where the search leaves out the starts that cannot pay. */
class LargeSurfaceTest {
  private static final SolverSettings DIRECT =
      SolverSettings.defaults().withMethod(Method.DIRECT).withCertify(false);

  @ParameterizedTest
  @EnumSource(names = {"POWER", "SUM_RATE", "MIN_RATE"})
  void modeSwitchingLiesBetweenItsRelativesInAnyOrderOfSolving(Objective objective) {
    double sign = objective == Objective.POWER ? -1 : 1;
    for (int seed = 0; seed < 4; seed++) {
      Random random = TestChannels.random(seed);
      Channel channel = TestChannels.rayleigh(random, 52, 4, 1 + seed % 2, 2);
      Demand demand = TestChannels.demand(random, objective, Traffic.UNICAST, channel.users());
      Solver solver = new Solver(DIRECT);
      double conventional = sign * value(solver, channel, demand, Scheme.CONVENTIONAL);
      double splitting = sign * value(solver, channel, demand, Scheme.ES);

      double switching = sign * value(solver, channel, demand, Scheme.MS);

      assertThat(switching).isBetween(conventional, splitting + 1e-6 * Math.abs(splitting));
      assertThat(sign * value(new Solver(DIRECT), channel, demand, Scheme.MS)).isEqualTo(switching);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 1e-3, 1e-2, 1})
  void theSumRateIsNoLowerThanWithAUserLeftOut(double budget) {
    Channel channel = TestChannels.rayleigh(TestChannels.random(7), 52, 4, 2, 2);
    double[] noise = TestChannels.filled(4, 1);
    Solver solver = new Solver(DIRECT);
    Demand everyone = Demand.sumRate(Traffic.UNICAST, budget, TestChannels.filled(4, 1), noise);
    for (Scheme scheme : new Scheme[] {Scheme.ES, Scheme.MS}) {
      double all = value(solver, channel, everyone, scheme);
      for (int user = 0; user < 4; user++) {
        double[] weights = TestChannels.filled(4, 1);
        weights[user] = 1e-6;
        Demand fewer = Demand.sumRate(Traffic.UNICAST, budget, weights, noise);
        assertThat(all).isGreaterThan(0.995 * value(solver, channel, fewer, scheme));
      }
    }
  }

  private static double value(Solver solver, Channel channel, Demand demand, Scheme scheme) {
    Result result = solver.solve(channel, demand, Surface.of(scheme));
    return TestChannels.evaluation(result).objectiveValue().orElseThrow();
  }
}
