package dev.starris;

import static dev.starris.TestChannels.evaluation;
import static dev.starris.TestChannels.filled;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.starris.model.Access;
import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Evaluation;
import dev.starris.model.Objective;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import dev.starris.model.Traffic;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.NormOps_ZDRM;
import org.junit.jupiter.api.Test;

class RateObjectivesTest {
  private static final SolverSettings DIRECT =
      SolverSettings.defaults().withMethod(Method.DIRECT).withNodeBudget(10);

  private static double bits(double sinr) {
    return Math.log1p(sinr) / Math.log(2);
  }

  /**
   * The random problem's channel and surface, with a budget near its least power for targets of 1.
   */
  private static Demand budgeted(RandomProblem problem, Random random, boolean sum) {
    Channel channel = problem.channel();
    double[] noise = new double[channel.users()];
    Arrays.setAll(noise, problem.demand()::noiseWatts);
    double gain = Math.pow(NormOps_ZDRM.normF(channel.g()), 2) / noise[0];
    double budget = Math.pow(10, 8 * random.nextDouble() - 3) / gain;
    budget = Math.max(Demand.MIN_BUDGET_WATTS, Math.min(Demand.MAX_BUDGET_WATTS, budget));
    Traffic traffic = problem.demand().traffic();
    double[] weights = random.ints(noise.length, 0, 4).asDoubleStream().toArray();
    weights[0] += 0.5;
    Demand demand =
        sum
            ? Demand.sumRate(traffic, budget, weights, noise)
            : Demand.minRate(traffic, budget, noise);
    boolean allowsNoma =
        traffic == Traffic.UNICAST && (noise.length == 2 || channel.antennas() == 1);
    return allowsNoma && random.nextBoolean() ? demand.withAccess(Access.NOMA) : demand;
  }

  @Property(tries = 500, seed = "1")
  void everyProblemHasAValidDesignBelowItsBound(@ForAll long seed, @ForAll boolean sum) {
    RandomProblem problem = RandomProblem.of(seed);
    Demand demand = budgeted(problem, TestChannels.random(seed + 1), sum);
    Result result = new Solver(DIRECT).solve(problem.channel(), demand, problem.surface());

    assertThat(result.status()).as(problem.label() + result.message()).isEqualTo(Status.SOLVED);
    Evaluation found = evaluation(result);
    assertThat(result.lowerBoundWatts()).isEmpty();
    assertThat(result.rateUpperBound().orElseThrow())
        .as(problem.label())
        .isFinite()
        .isGreaterThanOrEqualTo(sum ? found.sumRate() : found.minRate());
  }

  @Property(tries = 150, seed = "2")
  void theLeastRateAndThePowerAreInverse(
      @ForAll long seed,
      @ForAll Scheme scheme,
      @ForAll Traffic traffic,
      @ForAll(supplier = Plain.Accesses.class) Access access) {
    Random random = TestChannels.random(seed);
    Channel channel = TestChannels.rayleigh(random, 6, 1 + random.nextInt(3), 1, 1);
    Access used = traffic == Traffic.UNICAST ? access : Access.SDMA;
    Demand budgeted = TestChannels.demand(random, Objective.MIN_RATE, traffic, 2).withAccess(used);
    Solver solver = new Solver(DIRECT.withEffort(4));
    Result rate = solver.solve(channel, budgeted, Surface.of(scheme));
    double sinr = Math.pow(2, evaluation(rate).minRate()) - 1;

    Result power =
        solver.solve(
            channel, Demand.uniform(traffic, 2, sinr, 1).withAccess(used), Surface.of(scheme));
    assertThat(TestChannels.power(power)).isCloseTo(budgeted.budgetWatts(), withinPercentage(0.1));
    // The bound on the rate leaves no more room than the bound on the power does.
    double room = budgeted.budgetWatts() / power.lowerBoundWatts().orElseThrow();
    if (scheme == Scheme.ES || scheme == Scheme.CONVENTIONAL) {
      assertThat(rate.rateUpperBound().orElseThrow()).isLessThan(bits(sinr * room * 1.03));
    }
  }

  @Test
  void orthogonalUsersGetWaterFilling() {
    // Gains 4, 1 and 0.01 with weights 1, 2 and 1: a water level of 1.75 leaves the third user dry.
    Channel channel =
        TestChannels.directOnly(
            new ZMatrixRMaj(
                new double[][] {{2, 0, 0, 0, 0, 0}, {0, 0, 0, 1, 0, 0}, {0, 0, 0, 0, 0.1, 0}}));
    Demand demand = Demand.sumRate(Traffic.UNICAST, 4, new double[] {1, 2, 1}, filled(3, 1));
    Result result = new Solver(DIRECT).solve(channel, demand, Surface.of(Scheme.ES));

    double best = bits(4 * 1.5) + 2 * bits(2.5);
    assertThat(evaluation(result).rates())
        .containsExactly(new double[] {bits(6), bits(2.5), 0}, within(1e-3));
    assertThat(evaluation(result).sumRate()).isCloseTo(best, within(1e-6));
    assertThat(result.rateUpperBound().orElseThrow()).isCloseTo(best, within(1e-6));
  }

  @Property(tries = 40, seed = "3")
  void timeSwitchingMatchesAGridOfSharesAndPowers(@ForAll long seed) {
    Random random = TestChannels.random(seed);
    ZMatrixRMaj d = TestChannels.gaussian(random, 2, 1);
    Demand demand = TestChannels.demand(random, Objective.SUM_RATE, Traffic.UNICAST, 2);
    double[] snr = new double[2];
    Arrays.setAll(
        snr, k -> demand.budgetWatts() * Math.pow(Math.hypot(d.getReal(k, 0), d.getImag(k, 0)), 2));
    double best = 0;
    for (int i = 0; i <= 200; i++) {
      for (int j = 0; j <= 200; j++) {
        double time = Math.max(1e-12, Math.min(1 - 1e-12, i / 200.0));
        best =
            Math.max(
                best,
                demand.weight(0) * time * bits(snr[0] * j / 200 / time)
                    + demand.weight(1) * (1 - time) * bits(snr[1] * (200 - j) / 200 / (1 - time)));
      }
    }
    Result result =
        new Solver(DIRECT).solve(TestChannels.directOnly(d), demand, Surface.of(Scheme.TS));

    assertThat(evaluation(result).sumRate()).isBetween(best * (1 - 1e-9), best * 1.001);
    assertThat(result.rateUpperBound().orElseThrow()).isBetween(best, best * 1.001);
  }

  @Test
  void aUserOutOfReachLeavesTheSumRateToTheOthers() {
    Channel channel =
        TestChannels.directOnly(new ZMatrixRMaj(new double[][] {{1, 1, 1, 0}, {0, 0, 0, 0}}));
    for (Scheme scheme : Scheme.values()) {
      for (Access access : List.of(Access.SDMA, Access.NOMA)) {
        Solver solver = new Solver(DIRECT);
        Demand sum = Demand.sumRate(Traffic.UNICAST, 1, filled(2, 1), filled(2, 1));
        Demand least = Demand.minRate(Traffic.UNICAST, 1, filled(2, 1));
        assertThat(
                evaluation(solver.solve(channel, sum.withAccess(access), Surface.of(scheme)))
                    .rates())
            .containsExactly(new double[] {2, 0}, within(1e-6));
        Result none = solver.solve(channel, least.withAccess(access), Surface.of(scheme));
        assertThat(evaluation(none).minRate()).isZero();
        assertThat(none.rateUpperBound()).hasValue(0);
      }
    }
  }

  @Test
  void thePapersMethodGivesWayAndSaysSo() {
    Result result =
        new Solver(SolverSettings.defaults().withRefine(false))
            .solve(
                TestChannels.rayleigh(1, 200, 2),
                Demand.minRate(Traffic.UNICAST, 1, filled(2, 1)),
                Surface.of(Scheme.ES));
    assertThat(result.status()).isEqualTo(Status.SOLVED);
    assertThat(result.message()).contains("direct method");
    assertThat(result.sdpSolves()).isZero();
  }

  @Test
  void weightsAndBudgetsOutOfRangeAreRefusedWithTheirLimits() {
    assertThatThrownBy(() -> Demand.minRate(Traffic.UNICAST, 0, filled(2, 1)))
        .hasMessageContaining("1e-15 to 1e9 W");
    assertThatThrownBy(() -> Demand.sumRate(Traffic.UNICAST, 1, filled(2, -1), filled(2, 1)))
        .hasMessageContaining("0 to 1e6");
    assertThatThrownBy(() -> Demand.sumRate(Traffic.UNICAST, 1, filled(2, 0), filled(2, 1)))
        .hasMessageContaining("every weight is 0");
  }
}
