package dev.starris.internal.sdp;

import static dev.starris.internal.sdp.PlantedProblem.assertSemidefinite;
import static dev.starris.internal.sdp.PlantedProblem.dot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.sdp.PlantedProblem.Answer;
import dev.starris.internal.sdp.problem.SdpStatus;
import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.constraints.IntRange;

/** Each problem is posed with its rows, blocks and objective scaled from 1e-12 to 1e12. */
@PropertyDefaults(tries = 40, edgeCases = EdgeCasesMode.NONE)
class SdpSolverTest {
  private static final double DECADES = 12;

  @Property(seed = "1")
  void unitsChangeNothing(@ForAll @IntRange(min = 2, max = 12) int n, @ForAll long seed) {
    PlantedProblem problem = new PlantedProblem(n, seed);
    assertSolved(problem, problem.solve(0));
    assertSolved(problem, problem.solve(DECADES));
  }

  @Property(seed = "2")
  void consistentDuplicatesAreHarmless(
      @ForAll @IntRange(min = 2, max = 8) int n, @ForAll long seed) {
    PlantedProblem problem = new PlantedProblem(n, seed);
    problem.addRow(problem.rows.get(1));
    problem.addRow(problem.combine(weights(problem, 0.3, -2, 0.7)));
    problem.addRow(problem.combine(weights(problem)));
    assertSolved(problem, problem.solve(DECADES));
  }

  @Property(seed = "3")
  void inconsistentDuplicatesGiveARay(
      @ForAll @IntRange(min = 2, max = 8) int n,
      @ForAll @IntRange(min = 0, max = 4) int digits,
      @ForAll long seed) {
    PlantedProblem problem = new PlantedProblem(n, seed);
    Matrix[] row = problem.combine(weights(problem, 0.3, -2, 0.7));
    problem.rows.add(row);
    problem.rightSides.add(dot(row, problem.solution) + StrictMath.pow(10, -digits));
    Answer answer = problem.solve(DECADES);
    assertThat(answer.outcome().iterations()).isZero();
    assertNoPointIsFeasible(problem, answer);
  }

  @Property(seed = "4")
  void equationsThatMissTheConeGiveARay(
      @ForAll @IntRange(min = 3, max = 8) int n, @ForAll long seed) {
    PlantedProblem problem = new PlantedProblem(n, seed);
    problem.rows.add(problem.nullDirections);
    problem.rightSides.add(-0.01);
    assertNoPointIsFeasible(problem, problem.solve(DECADES));
  }

  @Property(seed = "5")
  void anUnboundedProblemGivesARay(@ForAll @IntRange(min = 2, max = 8) int n, @ForAll long seed) {
    PlantedProblem problem = new PlantedProblem(n, seed);
    Matrix[] direction = problem.nullDirections;
    for (int i = 0; i < problem.rows.size(); i++) {
      setSlope(problem.rows.get(i), direction, 0);
    }
    setSlope(problem.cost, direction, -0.1);

    Answer answer = problem.solve(DECADES);

    assertThat(answer.outcome().status()).isEqualTo(SdpStatus.DUAL_INFEASIBLE);
    double fall = -dot(problem.cost, answer.x());
    assertThat(fall).isPositive();
    problem.rows.forEach(row -> assertThat(dot(row, answer.x()) / fall).isCloseTo(0, within(1e-5)));
    Arrays.stream(answer.x()).forEach(x -> assertSemidefinite(x, 1e-10 * fall));
  }

  @Property(seed = "6")
  void aProblemWithNoInteriorIsSolved(
      @ForAll @IntRange(min = 3, max = 8) int n, @ForAll long seed) {
    PlantedProblem problem = new PlantedProblem(n, seed);
    problem.rows.add(problem.nullDirections);
    problem.rightSides.add(0.0);
    assertSolved(problem, problem.solve(DECADES));
  }

  private static void assertSolved(PlantedProblem problem, Answer answer) {
    assertThat(answer.outcome().status().hasSolution()).isTrue();
    assertThat(
            new double[] {
              answer.outcome().primalObjective() / answer.unit(),
              answer.outcome().dualObjective() / answer.unit(),
              dot(problem.cost, answer.x()),
              dualValue(problem, answer)
            })
        .containsExactly(
            IntStream.range(0, 4).mapToDouble(i -> problem.optimum()).toArray(),
            within(1e-6 * problem.optimum()));
    for (int i = 0; i < problem.rows.size(); i++) {
      assertThat(dot(problem.rows.get(i), answer.x()))
          .isCloseTo(problem.rightSides.get(i), within(1e-6));
    }
    Matrix[] combination = problem.combine(answer.y());
    for (int b = 0; b < combination.length; b++) {
      assertThat(combination[b].add(1, answer.z()[b]).add(-1, problem.cost[b]).norm())
          .isLessThan(1e-6);
      assertSemidefinite(answer.x()[b], 1e-12);
      assertSemidefinite(answer.z()[b], 1e-10);
    }
  }

  private static void assertNoPointIsFeasible(PlantedProblem problem, Answer answer) {
    assertThat(answer.outcome().status()).isEqualTo(SdpStatus.PRIMAL_INFEASIBLE);
    double value = dualValue(problem, answer);
    assertThat(value).isPositive();
    for (Matrix combination : problem.combine(answer.y())) {
      assertSemidefinite(combination.scale(-1), 1e-6 * value);
    }
  }

  private static double dualValue(PlantedProblem problem, Answer answer) {
    return IntStream.range(0, answer.y().length)
        .mapToDouble(i -> answer.y()[i] * problem.rightSides.get(i))
        .sum();
  }

  private static void setSlope(Matrix[] matrices, Matrix[] direction, double slope) {
    double change = (slope - dot(matrices, direction)) / dot(direction, direction);
    Arrays.setAll(matrices, b -> matrices[b].add(change, direction[b]));
  }

  private static double[] weights(PlantedProblem problem, double... leading) {
    return Arrays.copyOf(leading, problem.rows.size());
  }
}
