package dev.starris.internal.sdp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.starris.internal.linalg.HermitianEigen;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.TestMatrices;
import dev.starris.internal.sdp.interior.SdpSolver;
import dev.starris.internal.sdp.problem.Block;
import dev.starris.internal.sdp.problem.SdpProblem;
import dev.starris.internal.sdp.problem.SdpSettings;
import dev.starris.internal.sdp.problem.SdpSolution;
import dev.starris.internal.sdp.problem.SdpStatus;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClosedFormTest {
  /** A solver that embeds complex blocks in real ones tends to be off by a conjugate or by 2. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6, 7, 8})
  void theLeastEigenvalueOfAHermitianMatrixAndItsDual(int n) {
    double[] spectrum = IntStream.range(0, n).mapToDouble(i -> i - 1.5).toArray();
    Matrix c = TestMatrices.withSpectrum(spectrum, true, new SplittableRandom(n));
    assertThat(Math.abs(c.re[0][1] * c.im[0][1])).isGreaterThan(1e-5);
    SdpProblem problem = new SdpProblem();
    Block block = problem.addBlock(n, true);
    block.cost().set(c);
    addTrace(block, problem.addEquation(3), 2);

    SdpSolution solution = SdpSolver.solve(problem, SdpSettings.DEFAULT);

    assertOptimum(solution, -1.5 * 3 / 2);
    assertThat(solution.point().y()[0]).isCloseTo(-1.5 / 2, within(1e-7));
    assertThat(TestMatrices.distance(solution.point().z(block), c.addDiagonal(1.5)))
        .isLessThan(1e-6);
    Matrix x = solution.point().x(block);
    assertThat(TestMatrices.product(c, x).norm()).isLessThan(1e-3);
    HermitianEigen eigen = new HermitianEigen(n, true).computeValues(x);
    assertThat(eigen.largest()).isCloseTo(1.5, within(1e-6));
    assertThat(eigen.least()).isBetween(0.0, 1e-6);
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 9, 25})
  void theLovaszNumberOfAnOddCycle(int n) {
    SdpProblem problem = new SdpProblem();
    Block block = problem.addBlock(n, false);
    addTrace(block, problem.addEquation(1), 1);
    for (int i = 0; i < n; i++) {
      block.addEntry(problem.addEquation(0), i, (i + 1) % n, 1, 0);
      for (int j = i; j < n; j++) {
        block.addCost(i, j, -1, 0);
      }
    }
    double cos = Math.cos(Math.PI / n);
    assertOptimum(SdpSolver.solve(problem, SdpSettings.DEFAULT), -n * cos / (1 + cos));
  }

  /** The constraints fix X_01 = 0.3 + 0.4j, and the least trace is twice its modulus. */
  @Test
  void sparseComplexConstraints() {
    SdpProblem problem = new SdpProblem();
    Block block = problem.addBlock(2, true);
    block.cost().addDiagonal(1);
    block.addEntry(problem.addEquation(2 * (0.3 * 1 + 0.4 * 2)), 0, 1, 1, 2);
    block.addEntry(problem.addEquation(2 * (0.3 * 3 - 0.4 * 1)), 0, 1, 3, -1);
    SdpSolution solution = SdpSolver.solve(problem, SdpSettings.DEFAULT);
    assertOptimum(solution, 1);
    assertThat(solution.point().x(block).im[0][1]).isCloseTo(0.4, within(1e-7));
  }

  @Test
  void aHugePenaltyThatIsNotPaidCostsNoDigits() {
    SdpProblem problem = new SdpProblem();
    Block numbers = problem.addDiagonalBlock(3);
    int sum = problem.addEquation(1);
    double[] costs = {1e12, 3, 2};
    for (int i = 0; i < 3; i++) {
      numbers.addEntry(sum, i, i, 1, 0);
      numbers.addCost(i, i, costs[i], 0);
    }
    numbers.addEntry(problem.addInequality(0.25), 2, 2, 1, 0);
    assertOptimum(SdpSolver.solve(problem, SdpSettings.DEFAULT), 2.75);
  }

  @Test
  void emptyPartsHaveTheirPlainMeaning() {
    SdpProblem problem = new SdpProblem();
    Block block = problem.addBlock(3, false);
    problem.addEquation(0);
    assertOptimum(SdpSolver.solve(problem, SdpSettings.DEFAULT), 0);
    block.addCost(1, 1, 1, 0);
    assertOptimum(SdpSolver.solve(problem, SdpSettings.DEFAULT), 0);
    block.addCost(2, 2, -1, 0);
    assertThat(status(problem, SdpSettings.DEFAULT)).isEqualTo(SdpStatus.DUAL_INFEASIBLE);
    problem.addEquation(1e-30);
    assertThat(status(problem, SdpSettings.DEFAULT)).isEqualTo(SdpStatus.PRIMAL_INFEASIBLE);
  }

  @Test
  void tooFewIterationsAreReported() {
    SdpProblem problem = new SdpProblem();
    Block block = problem.addBlock(4, true);
    block.cost().set(TestMatrices.hermitian(4, true, new SplittableRandom(1)));
    addTrace(block, problem.addEquation(1), 1);
    assertThat(status(problem, new SdpSettings(1e-8, 1e-4, 2)))
        .isEqualTo(SdpStatus.ITERATION_LIMIT);
  }

  private static SdpStatus status(SdpProblem problem, SdpSettings settings) {
    return SdpSolver.solve(problem, settings).outcome().status();
  }

  private static void addTrace(Block block, int constraint, double weight) {
    for (int i = 0; i < block.size; i++) {
      block.addEntry(constraint, i, i, weight, 0);
    }
  }

  private static void assertOptimum(SdpSolution solution, double optimum) {
    assertThat(solution.outcome().status()).isEqualTo(SdpStatus.OPTIMAL);
    assertThat(solution.outcome().primalObjective()).isCloseTo(optimum, within(1e-6));
    assertThat(solution.outcome().dualObjective()).isCloseTo(optimum, within(1e-6));
  }
}
