package dev.starris;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.starris.RandomModel.Part;
import dev.starris.internal.problem.Problem;
import dev.starris.internal.problem.Trait;
import dev.starris.model.Access;
import dev.starris.model.Aim;
import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Objective;
import dev.starris.model.Scheme;
import dev.starris.model.Signals;
import dev.starris.model.Surface;
import dev.starris.model.Traffic;
import java.util.List;
import java.util.stream.Stream;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PairsOfPartsTest {
  private static final SolverSettings SETTINGS =
      SolverSettings.defaults().withMethod(Method.DIRECT).withNodeBudget(0);
  private static final Solver SOLVER = new Solver(SETTINGS);

  static Stream<List<Part>> pairs() {
    return RandomModel.pairs();
  }

  static Stream<Part> parts() {
    return Stream.of(Part.values());
  }

  private static Result solve(Solver solver, Problem problem) {
    return solver.solve(problem.channel(), problem.demand(), problem.surface());
  }

  /** The value, negated where less is better. */
  private static double merit(Problem problem, Result result) {
    return (problem.aim().maximizes() ? 1 : -1)
        * TestChannels.evaluation(result).objectiveValue().orElseThrow();
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void eachPairIsRefusedOrGetsAValidDesignWithinItsBound(List<Part> parts) {
    RandomModel.of(parts.toString().hashCode(), parts)
        .ifPresent(
            problem -> {
              Result result = solve(SOLVER, problem);
              assertThat(problem.judge(TestChannels.evaluation(result).design()).fault()).isEmpty();
              int sign = problem.aim().maximizes() ? 1 : -1;
              result
                  .bound()
                  .ifPresent(
                      bound ->
                          assertThat(merit(problem, result))
                              .isLessThanOrEqualTo(sign * bound + 1e-6 * Math.abs(bound)));
            });
  }

  @ParameterizedTest
  @MethodSource("parts")
  void aWiderModelNeverScoresBelowOneThatItContains(Part part) {
    for (Part wider : List.of(Part.RSMA, Part.GROUPS)) {
      RandomModel.of(5, List.of(part, wider))
          .filter(problem -> problem.traits().contains(Trait.valueOf(wider.name())))
          .ifPresent(
              problem -> {
                double best = merit(problem, solve(SOLVER, problem));
                List<Problem> narrower =
                    wider == Part.RSMA
                        ? List.of(problem.with(problem.demand().withAccess(Access.SDMA)))
                        : Stream.of(1, 2)
                            .map(size -> problem.with(problem.surface().withGroupSize(size)))
                            .toList();
                for (Problem contained : narrower) {
                  assertThat(merit(contained, solve(new Solver(SETTINGS), contained)))
                      .isLessThanOrEqualTo(best + 1e-10 * Math.abs(best));
                }
              });
    }
  }

  @ParameterizedTest
  @MethodSource("parts")
  void aDesignsOwnSurfaceGetsBeamsThatAreAsGood(Part part) {
    Problem problem = RandomModel.of(6, List.of(part, Part.FLOORS)).orElseThrow();
    Result whole = solve(SOLVER, problem);
    Result beams =
        SOLVER.solveBeams(
            problem.channel(), problem.demand(), problem.surface(), whole.design().orElseThrow());
    assertThat(merit(problem, beams)).isCloseTo(merit(problem, whole), withinPercentage(0.2));
    assertThat(merit(problem, solve(new Solver(SETTINGS.withCertify(false)), problem)))
        .isEqualTo(merit(problem, whole));
  }

  @Test
  void oneSplitServesTwoSurfacesThatAUserSeesFromOppositeSides() {
    // The surfaces pass the amplitudes 3 and 4, so the best split has the gain 3² + 4².
    ZMatrixRMaj g = new ZMatrixRMaj(new double[][] {{1, 0}, {0, 2}, {3, 0}, {0, -1}});
    ZMatrixRMaj v = new ZMatrixRMaj(new double[][] {{1, 0, 1, 0, 0, 1, 1, 0}});
    Channel channel =
        Channel.of(g, v, new ZMatrixRMaj(0, 4))
            .withSurfaces(new int[] {2, 2}, new boolean[][] {{true}, {false}});
    Result result =
        SOLVER.solve(
            channel,
            Demand.of(Signals.of(Traffic.UNICAST, 1), Aim.of(Objective.POWER).withTargets(1)),
            Surface.of(Scheme.UES));
    assertThat(TestChannels.power(result)).isCloseTo(1.0 / (3 * 3 + 4 * 4), withinPercentage(0.01));
  }

  @ParameterizedTest
  @MethodSource("parts")
  void aChannelOfZerosGivesARowAndNoNaN(Part part) {
    Problem problem = RandomModel.of(7, List.of(part)).orElseThrow();
    Channel live = problem.channel();
    Channel dead =
        Channel.of(
            new ZMatrixRMaj(live.elements(), live.antennas()),
            new ZMatrixRMaj(live.transmissionUsers(), live.elements()),
            new ZMatrixRMaj(live.reflectionUsers(), live.elements()));
    Result result = SOLVER.solve(dead, problem.demand(), problem.surface());
    if (part == Part.POWER || part == Part.FLOORS || part == Part.FORMULA) {
      assertThat(result.status())
          .isEqualTo(part == Part.FORMULA ? Status.FAILED : Status.INFEASIBLE);
    } else {
      assertThat(merit(problem, result)).isZero();
    }
  }
}
