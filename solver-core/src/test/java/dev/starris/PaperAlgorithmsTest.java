package dev.starris;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import dev.starris.model.Traffic;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PaperAlgorithmsTest {
  private static final SolverSettings UNSEARCHED =
      SolverSettings.defaults().withRefine(false).withCertify(false);

  @Property(tries = 24, seed = "1")
  void theObjectiveFallsWithinEachRoundAndTheEndIsRankOne(
      @ForAll long seed,
      @ForAll Traffic traffic,
      @ForAll @IntRange(max = 3) int choice,
      @ForAll boolean directLinks) {
    Scheme scheme = List.of(Scheme.ES, Scheme.MS, Scheme.UES, Scheme.CONVENTIONAL).get(choice);
    Channel plain = TestChannels.rayleigh(seed, 9, 3);
    Channel channel =
        directLinks ? TestChannels.withDirectLinks(TestChannels.random(seed + 1), plain) : plain;
    List<Iteration> trace = new ArrayList<>();
    Result result =
        new Solver(UNSEARCHED)
            .solve(
                channel, TestChannels.demand(channel, traffic, 1), Surface.of(scheme), trace::add);

    assertThat(result.status()).isEqualTo(Status.SOLVED);
    assertThat(trace).hasSize(result.sdpSolves());
    for (int i = 1; i < trace.size(); i++) {
      if (trace.get(i).inner() > 1) {
        assertThat(trace.get(i).objectiveWatts())
            .isLessThanOrEqualTo(trace.get(i - 1).objectiveWatts() * (1 + 1e-6));
      }
    }
    Iteration last = trace.get(trace.size() - 1);
    assertThat(last.violation()).isLessThanOrEqualTo(UNSEARCHED.violationTolerance());
    // The convex constraint is stricter than the true one, so its beams suffice for the final
    // surface.
    assertThat(TestChannels.power(result)).isLessThanOrEqualTo(last.powerWatts() * (1 + 1e-3));
  }

  /**
   * Here the penalties grow so large that a subproblem's tolerance is worth more than the power.
   */
  @Property(tries = 30, seed = "3")
  void theObjectiveNeverRisesAtHighTargets(
      @ForAll long seed, @ForAll @IntRange(min = 15, max = 45) int decibels) {
    Channel channel = TestChannels.rayleigh(seed, 8, 2);
    Demand demand = TestChannels.demand(channel, Traffic.UNICAST, Math.pow(10, decibels / 10.0));
    List<Iteration> trace = new ArrayList<>();
    new Solver(UNSEARCHED.withViolationTolerance(1e-12).withInnerTolerance(1e-6))
        .solve(channel, demand, Surface.of(Scheme.MS), trace::add);

    assertThat(trace).isNotEmpty();
    for (int i = 1; i < trace.size(); i++) {
      if (trace.get(i).inner() > 1) {
        assertThat(trace.get(i).objectiveWatts())
            .isLessThanOrEqualTo(trace.get(i - 1).objectiveWatts());
      }
    }
  }

  @Property(tries = 6, seed = "2")
  void aTightToleranceLeadsToALocalOptimum(@ForAll long seed) {
    Channel channel = TestChannels.rayleigh(seed, 6, 2);
    Demand demand = TestChannels.demand(channel, Traffic.MULTICAST, 10);
    Result result =
        new Solver(
                SolverSettings.defaults()
                    .withInnerTolerance(1e-9)
                    .withMaxInnerIterations(500)
                    .withRankPenalty(1e-8, 10))
            .solve(channel, demand, Surface.of(Scheme.ES));
    assertThat(result.unrefinedPowerWatts().orElseThrow())
        .isCloseTo(TestChannels.power(result), withinPercentage(0.01));
  }

  @Test
  void aCappedOuterLoopGivesADesignAndTheViolation() {
    Channel channel = TestChannels.rayleigh(1, 8, 2);
    Result result =
        new Solver(UNSEARCHED.withMaxOuterIterations(1))
            .solve(
                channel, TestChannels.demand(channel, Traffic.UNICAST, 1), Surface.of(Scheme.MS));
    assertThat(result.status()).isEqualTo(Status.ITERATION_LIMIT);
    assertThat(result.message()).containsPattern("violation of \\d\\.\\d\\de-01");
    assertThat(result.design()).isPresent();
  }

  @Test
  void randomizationImprovesOnTheLeadingEigenvector() {
    int improved = 0;
    for (int seed = 0; seed < 10; seed++) {
      Channel channel = TestChannels.rayleigh(seed, 24, 8);
      Demand demand = TestChannels.demand(channel, Traffic.UNICAST, 1);
      double plain =
          TestChannels.power(
              new Solver(UNSEARCHED.withRandomizations(0))
                  .solve(channel, demand, Surface.of(Scheme.TS)));
      double drawn =
          TestChannels.power(new Solver(UNSEARCHED).solve(channel, demand, Surface.of(Scheme.TS)));
      assertThat(drawn).isLessThanOrEqualTo(plain);
      improved += drawn < plain ? 1 : 0;
    }
    assertThat(improved).isPositive();
  }
}
