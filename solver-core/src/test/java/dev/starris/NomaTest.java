package dev.starris;

import static dev.starris.TestChannels.evaluation;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.starris.model.Access;
import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Design;
import dev.starris.model.Evaluation;
import dev.starris.model.Objective;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import dev.starris.model.Traffic;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.NormOps_ZDRM;
import org.junit.jupiter.api.Test;

class NomaTest {
  private final Solver solver = new Solver(SolverSettings.defaults().withMethod(Method.DIRECT));

  /** With one antenna, a side's gain is β (Σ |v_m g_m|)² at best. Here both sides have the same. */
  @Property(tries = 20, seed = "1")
  void oneAntennaMatchesItsClosedForm(@ForAll long seed) {
    Random random = TestChannels.random(seed);
    ZMatrixRMaj g = TestChannels.gaussian(random, 7, 1);
    ZMatrixRMaj v = TestChannels.gaussian(random, 1, 7);
    double amplitude = 0;
    for (int m = 0; m < 7; m++) {
      amplitude +=
          Math.hypot(g.getReal(m, 0), g.getImag(m, 0))
              * Math.hypot(v.getReal(0, m), v.getImag(0, m));
    }
    Demand demand =
        TestChannels.demand(random, Objective.POWER, Traffic.UNICAST, 2).withAccess(Access.NOMA);
    double least = Double.POSITIVE_INFINITY;
    for (int strong = 0; strong < 2; strong++) {
      double weak = demand.sinr(1 - strong);
      double root = Math.sqrt(demand.sinr(strong) * (1 + weak)) + Math.sqrt(weak);
      least = Math.min(least, Math.pow(root / amplitude, 2));
    }
    Result result = solver.solve(Channel.of(g, v, v), demand, Surface.of(Scheme.ES));

    assertThat(TestChannels.power(result)).isCloseTo(least, withinPercentage(1e-3));
    assertThat(result.lowerBoundWatts().orElseThrow()).isBetween(0.9 * least, least);
  }

  @Test
  void manyUsersAreDecodedFromTheWeakest() {
    // Gains 4, 1/4 and 1 with targets 1, 2 and 3 need 1/4, 2 (4 + 4) and 3 (1 + 1/4).
    Channel channel =
        TestChannels.directOnly(new ZMatrixRMaj(new double[][] {{2, 0}, {0, 0.5}, {-1, 0}}));
    Demand demand =
        Demand.perUser(Traffic.UNICAST, new double[] {1, 2, 3}, TestChannels.filled(3, 1));
    Result result = solver.solve(channel, demand.withAccess(Access.NOMA), Surface.of(Scheme.ES));

    assertThat(TestChannels.power(result)).isCloseTo(20, withinPercentage(1e-9));
    assertThat(result.design().orElseThrow().decodingOrder()).containsExactly(1, 2, 0);
  }

  /** A random search over all beams, judged by the evaluator alone, finds nothing better. */
  @Property(tries = 24, seed = "2")
  void noBeamsBeatThoseFound(
      @ForAll long seed, @ForAll boolean sum, @ForAll @IntRange(min = 1, max = 2) int antennas) {
    Random random = TestChannels.random(seed);
    Channel channel = TestChannels.directOnly(TestChannels.gaussian(random, 2, antennas));
    Demand demand =
        TestChannels.demand(
                random, sum ? Objective.SUM_RATE : Objective.MIN_RATE, Traffic.UNICAST, 2)
            .withAccess(Access.NOMA);
    ToDoubleFunction<Evaluation> value = sum ? Evaluation::sumRate : Evaluation::minRate;
    Result result = solver.solve(channel, demand, Surface.of(Scheme.ES));
    double found = value.applyAsDouble(evaluation(result));

    double best = 0;
    for (int start = 0; start < 6; start++) {
      best = Math.max(best, climb(channel, demand, start % 2, value, random));
    }
    assertThat(best).isBetween(0.97 * found, found * (1 + 1e-5));
    assertThat(result.rateUpperBound().orElseThrow()).isGreaterThanOrEqualTo(best);
  }

  private static double climb(
      Channel channel, Demand demand, int weak, ToDoubleFunction<Evaluation> value, Random random) {
    ZMatrixRMaj beams = new ZMatrixRMaj(2, channel.antennas());
    double best = -1;
    for (double step = 1; step > 1e-3; step *= 0.997) {
      ZMatrixRMaj trial = TestChannels.gaussian(random, 2, channel.antennas());
      CommonOps_ZDRM.scale(step * Math.sqrt(demand.budgetWatts()), 0, trial);
      CommonOps_ZDRM.add(trial, beams, trial);
      CommonOps_ZDRM.scale(Math.sqrt(demand.budgetWatts()) / NormOps_ZDRM.normF(trial), 0, trial);
      Design design =
          Design.simultaneous(new ZMatrixRMaj(2, 1), trial).withDecodingOrder(weak, 1 - weak);
      double reached = value.applyAsDouble(Evaluation.of(channel, demand, design));
      if (reached > best) {
        best = reached;
        beams = trial;
      }
    }
    return best;
  }

  @Property(tries = 200, seed = "3")
  void designsForTheLeastPowerAreValidAndAboveTheirBound(@ForAll long seed) {
    RandomProblem problem = RandomProblem.of(seed);
    Channel channel = problem.channel();
    Assume.that(problem.demand().traffic() == Traffic.UNICAST);
    Assume.that(channel.users() == 2 || channel.antennas() == 1);
    Result result =
        solver.solve(channel, problem.demand().withAccess(Access.NOMA), problem.surface());

    assertThat(result.status()).as(problem.label()).isNotEqualTo(Status.FAILED);
    result
        .design()
        .ifPresent(
            design ->
                assertThat(result.lowerBoundWatts().orElseThrow())
                    .as(problem.label())
                    .isPositive()
                    .isLessThanOrEqualTo(design.powerWatts()));
  }

  @Test
  void multicastIsRefusedWithTheReason() {
    Channel channel = TestChannels.rayleigh(TestChannels.random(1), 4, 2, 2, 1);

    assertThatThrownBy(
            () -> TestChannels.demand(channel, Traffic.MULTICAST, 1).withAccess(Access.NOMA))
        .hasMessageContaining("multicast");
  }
}
