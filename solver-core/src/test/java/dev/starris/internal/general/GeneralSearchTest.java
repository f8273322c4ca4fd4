package dev.starris.internal.general;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.Method;
import dev.starris.Result;
import dev.starris.Solver;
import dev.starris.SolverSettings;
import dev.starris.TestChannels;
import dev.starris.internal.problem.Problem;
import dev.starris.model.Access;
import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Objective;
import dev.starris.model.Phases;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import dev.starris.model.Traffic;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The general search must find what the closed forms find. */
class GeneralSearchTest {
  private static final Solver CLOSED_FORMS =
      new Solver(SolverSettings.defaults().withMethod(Method.DIRECT));

  static Stream<Surface> surfaces() {
    return Stream.concat(
        Stream.of(Scheme.values()).map(Surface::of),
        Stream.of(
            Surface.of(Scheme.ES).withPhases(Phases.COUPLED),
            Surface.of(Scheme.UES).withPhases(Phases.COUPLED),
            Surface.of(Scheme.UES).withSplit(0),
            Surface.of(Scheme.ES).withPhaseBits(3),
            Surface.of(Scheme.MS).withPhaseBits(2),
            Surface.of(Scheme.TS).withPhaseBits(2)));
  }

  @ParameterizedTest
  @MethodSource("surfaces")
  void itReachesTheClosedFormsAndNeverTheirBounds(Surface surface) {
    Random random = TestChannels.random(3);
    List<Double> shortfalls = new ArrayList<>();
    for (Objective objective : List.of(Objective.POWER, Objective.SUM_RATE, Objective.MIN_RATE)) {
      for (String signals : List.of("sdma", "noma", "multicast", "three users")) {
        int users = signals.equals("three users") ? 3 : 2;
        Channel channel =
            TestChannels.withDirectLinks(
                random, TestChannels.rayleigh(random, 8, users, 1, users - 1));
        Demand demand =
            TestChannels.demand(
                    random,
                    objective,
                    signals.equals("multicast") ? Traffic.MULTICAST : Traffic.UNICAST,
                    users)
                .withAccess(signals.equals("noma") ? Access.NOMA : Access.SDMA);
        shortfalls.add(shortfall(new Problem(channel, demand, surface)));
      }
    }
    String name =
        surface.scheme() + " " + surface.phases() + " " + surface.phaseBits() + " " + shortfalls;
    // Both searches are local, and that over a grid ends in one of many optima.
    boolean grid = surface.phaseBits().isPresent();
    assertThat(Collections.max(shortfalls)).as(name).isLessThan(grid ? 0.03 : 0.01);
    assertThat(shortfalls.stream().mapToDouble(it -> it).average().orElseThrow())
        .as(name)
        .isLessThan(grid ? 0.005 : 0.001);
  }

  private static double shortfall(Problem problem) {
    Result closed = CLOSED_FORMS.solve(problem.channel(), problem.demand(), problem.surface());
    int sign = problem.aim().maximizes() ? 1 : -1;
    double found =
        new GeneralSearch(problem, 1)
            .run(List.of()).stream()
                .filter(verdict -> verdict.fault().isEmpty())
                .mapToDouble(verdict -> sign * verdict.objectiveValue().orElseThrow())
                .max()
                .orElseThrow();
    double bound = (sign > 0 ? closed.rateUpperBound() : closed.lowerBoundWatts()).orElseThrow();
    assertThat(found).isLessThanOrEqualTo(sign * bound + 1e-6 * bound);
    double known = TestChannels.evaluation(closed).objectiveValue().orElseThrow();
    return Math.max(0, sign - found / known);
  }
}
