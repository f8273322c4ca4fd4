package dev.starris;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.internal.bounds.PowerBounds;
import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Starts;
import dev.starris.internal.direct.DirectSearch;
import dev.starris.internal.direct.DirectWorkspace;
import dev.starris.model.Channel;
import dev.starris.model.DesignCheck;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SolverPropertyTest {
  private static final SolverSettings DIRECT =
      SolverSettings.defaults().withMethod(Method.DIRECT).withNodeBudget(10);

  @Property(tries = 400, seed = "1")
  void directDesignsAreValidAndAboveTheirBound(@ForAll long seed) {
    RandomProblem problem = RandomProblem.of(seed);
    assertSound(problem, problem.solve(new Solver(DIRECT)), false);
  }

  @Property(tries = 120, seed = "2")
  void refinementLiesBetweenTheBoundAndThePapersResult(@ForAll long seed) {
    RandomProblem problem = RandomProblem.of(seed);
    Result result = problem.solve(new Solver(DIRECT.withMethod(Method.SDP)));
    assertSound(problem, result, problem.surface().couplesPhases());
    assertThat(result.unrefinedPowerWatts().isPresent())
        .as(problem.label())
        .isEqualTo(result.design().isPresent() && !problem.surface().couplesPhases());
    result
        .unrefinedPowerWatts()
        .ifPresent(
            unrefined ->
                assertThat(TestChannels.power(result))
                    .as(problem.label())
                    .isLessThanOrEqualTo(unrefined));
  }

  /** A bound is found around a design, so a fault could hide behind that design's power. */
  @Property(tries = 150, seed = "3")
  void boundsAroundPoorDesignsStayBelowTheBestOne(@ForAll long seed) {
    RandomProblem problem = RandomProblem.of(seed);
    Result best =
        new Solver(DIRECT).solve(problem.channel(), problem.demand(), Surface.of(Scheme.ES));
    Cascade cascade = TestChannels.cascade(problem.channel(), problem.demand());
    Starts starts = new Starts(cascade);
    starts.first();
    Candidate poor =
        new DirectSearch(new DirectWorkspace(cascade), 1)
            .project(Surface.of(Scheme.ES), starts.next(), Optional.empty());
    if (best.design().isPresent() && poor.feasible()) {
      double bound =
          cascade.toWatts(
              new PowerBounds(cascade, Surface.of(Scheme.ES), 10).around(cascade.targets, poor));
      assertThat(bound)
          .as(problem.label())
          .isPositive()
          .isLessThanOrEqualTo(TestChannels.power(best));
    }
  }

  @Property(tries = 30, seed = "4")
  void aResultDoesNotDependOnEarlierCalls(
      @ForAll long seed, @ForAll(supplier = Plain.Methods.class) Method method) {
    RandomProblem problem = RandomProblem.of(seed);
    Channel channel = problem.channel();
    Channel other =
        TestChannels.rayleigh(
            TestChannels.random(seed),
            channel.elements(),
            channel.antennas(),
            channel.transmissionUsers(),
            channel.reflectionUsers());
    other =
        channel.d().isPresent()
            ? TestChannels.withDirectLinks(TestChannels.random(seed), other)
            : other;
    SolverSettings settings = DIRECT.withMethod(method);
    Solver used = new Solver(settings);
    used.solve(other, problem.demand(), problem.surface());
    for (Scheme scheme : Scheme.values()) {
      used.solve(channel, problem.demand(), Surface.of(scheme));
    }
    assertThat(problem.solve(used))
        .as(problem.label())
        .usingRecursiveComparison()
        .isEqualTo(problem.solve(new Solver(settings)));
  }

  private static void assertSound(RandomProblem problem, Result result, boolean searchStoodIn) {
    assertThat(result.status()).as(problem.label()).isNotEqualTo(Status.FAILED);
    assertThat(result.design().isEmpty()).isEqualTo(result.status() == Status.INFEASIBLE);
    assertThat(result.message().isEmpty())
        .isEqualTo(result.status() == Status.SOLVED && !searchStoodIn);
    result
        .design()
        .ifPresent(
            design -> {
              assertThat(
                      DesignCheck.fault(
                          problem.channel(), problem.demand(), problem.surface(), design))
                  .as(problem.label())
                  .isEmpty();
              assertThat(result.lowerBoundWatts().orElseThrow())
                  .as(problem.label())
                  .isPositive()
                  .isLessThanOrEqualTo(design.powerWatts());
            });
  }
}
