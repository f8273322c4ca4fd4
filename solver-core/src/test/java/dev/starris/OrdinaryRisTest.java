package dev.starris;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Design;
import dev.starris.model.DesignCheck;
import dev.starris.model.Evaluation;
import dev.starris.model.Objective;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import dev.starris.model.Traffic;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;

/** Users on one side only, and the baselines that such a surface is compared with. */
class OrdinaryRisTest {
  private final Solver solver = new Solver(SolverSettings.defaults());

  private static double size(ZMatrixRMaj matrix, int row, int column) {
    return Math.hypot(matrix.getReal(row, column), matrix.getImag(row, column));
  }

  @Property(tries = 40, seed = "1")
  void oneUserAndOneAntennaAddUpAllPaths(
      @ForAll long seed, @ForAll Scheme scheme, @ForAll boolean transmitted) {
    Random random = TestChannels.random(seed);
    int behind = transmitted ? 1 : 0;
    Channel channel =
        TestChannels.withDirectLinks(
            random, TestChannels.rayleigh(random, 5, 1, behind, 1 - behind));
    double amplitude = size(channel.d().orElseThrow(), 0, 0);
    for (int m = 0; m < 5; m++) {
      amplitude += size(channel.g(), m, 0) * size(channel.v(), 0, m);
    }
    Result result =
        solver.solve(channel, TestChannels.demand(channel, Traffic.UNICAST, 3), Surface.of(scheme));

    double least = 3 / (amplitude * amplitude);
    assertThat(TestChannels.power(result)).isCloseTo(least, withinPercentage(1e-4));
    assertThat(result.unrefinedPowerWatts().orElseThrow()).isCloseTo(least, withinPercentage(1e-2));
    assertThat(result.lowerBoundWatts().orElseThrow()).isBetween(0.999 * least, least);
  }

  @Property(tries = 120, seed = "2")
  void severalUsersOfOneSideGetValidDesigns(
      @ForAll long seed, @ForAll(supplier = Plain.Objectives.class) Objective objective) {
    RandomProblem problem = RandomProblem.of(seed);
    Random random = TestChannels.random(seed);
    Channel plain = TestChannels.rayleigh(random, 6, 3, 0, 1 + random.nextInt(3));
    Channel channel = random.nextBoolean() ? plain : TestChannels.withDirectLinks(random, plain);
    Demand demand =
        TestChannels.demand(random, objective, problem.demand().traffic(), channel.users());
    Result result = solver.solve(channel, demand, problem.surface());

    Evaluation found = TestChannels.evaluation(result);
    assertThat(size(found.design().coefficients(), 0, 0))
        .isCloseTo(Math.sqrt(problem.surface().efficiency()), within(1e-9));
    switch (objective) {
      case POWER ->
          assertThat(result.lowerBoundWatts().orElseThrow())
              .isPositive()
              .isLessThanOrEqualTo(found.design().powerWatts());
      case SUM_RATE ->
          assertThat(found.sumRate()).isBetween(1e-3, result.rateUpperBound().orElseThrow());
      default -> assertThat(found.minRate()).isBetween(1e-3, result.rateUpperBound().orElseThrow());
    }
  }

  @Property(tries = 60, seed = "3")
  void randomPhasesKeepTheHardwaresRulesAndRepeat(@ForAll long seed) {
    RandomProblem problem = RandomProblem.of(seed);
    Channel channel = TestChannels.rayleigh(seed, 6, 2);
    Demand demand = TestChannels.demand(channel, problem.demand().traffic(), 2);
    Surface even = Surface.of(Scheme.UES).withPhases(problem.surface().phases());
    even = even.withEfficiency(problem.surface().efficiency()).withPhaseBits(3);
    Result result = solver.solve(channel, demand, even, Baseline.RANDOM, seed);

    Design design = result.design().orElseThrow();
    assertThat(DesignCheck.fault(channel, demand, even, design)).isEmpty();
    assertThat(size(design.coefficients(), 1, 2))
        .isCloseTo(Math.sqrt(even.efficiency() / 2), within(1e-9));
    assertThat(result.lowerBoundWatts().orElseThrow())
        .isBetween(0.99 * design.powerWatts(), design.powerWatts());
    assertThat(TestChannels.power(solver.solve(channel, demand, even, Baseline.RANDOM, seed)))
        .isEqualTo(design.powerWatts())
        .isNotEqualTo(
            TestChannels.power(solver.solve(channel, demand, even, Baseline.RANDOM, seed + 1)));
  }

  @Test
  void withoutASurfaceOnlyTheDirectLinksServe() {
    Channel blocked = TestChannels.rayleigh(1, 6, 2);
    Channel heard =
        blocked.withDirectLinks(
            new ZMatrixRMaj(new double[][] {{0, 2, 0, 0}}),
            new ZMatrixRMaj(new double[][] {{0, 0, 1, 0}}));
    Demand demand = TestChannels.demand(heard, Traffic.UNICAST, 2);
    Surface any = Surface.of(Scheme.ES);

    assertThat(TestChannels.power(solver.solve(heard, demand, any, Baseline.NONE, 0)))
        .isCloseTo(2.5, withinPercentage(1e-9));
    assertThat(solver.solve(blocked, demand, any, Baseline.NONE, 0).status())
        .isEqualTo(Status.INFEASIBLE);
  }

  @Property(tries = 60, seed = "4")
  void theBestBeamsForOurOwnSurfaceAreOurOwn(
      @ForAll long seed,
      @ForAll Scheme scheme,
      @ForAll(supplier = Plain.Objectives.class) Objective objective,
      @ForAll Traffic traffic) {
    Random random = TestChannels.random(seed);
    Channel channel = TestChannels.withDirectLinks(random, TestChannels.rayleigh(seed, 6, 2));
    Demand demand = TestChannels.demand(random, objective, traffic, 2);
    Evaluation own = TestChannels.evaluation(solver.solve(channel, demand, Surface.of(scheme)));
    Evaluation again =
        TestChannels.evaluation(
            solver.solveBeams(channel, demand, scheme, own.design().coefficients()));

    assertThat(again.design().powerWatts())
        .isCloseTo(own.design().powerWatts(), withinPercentage(1e-3));
    assertThat(again.sumRate()).isCloseTo(own.sumRate(), withinPercentage(1e-2));
  }
}
