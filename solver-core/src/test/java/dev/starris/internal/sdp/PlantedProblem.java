package dev.starris.internal.sdp;

import static dev.starris.internal.linalg.TestMatrices.hermitian;
import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.internal.linalg.HermitianEigen;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.TestMatrices;
import dev.starris.internal.sdp.interior.SdpSolver;
import dev.starris.internal.sdp.problem.Block;
import dev.starris.internal.sdp.problem.SdpOutcome;
import dev.starris.internal.sdp.problem.SdpProblem;
import dev.starris.internal.sdp.problem.SdpSettings;
import dev.starris.internal.sdp.problem.SdpSolution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A problem built around a known solution: a complex block, a real one and a diagonal one, with X Z
 * = 0 in each. It can be posed in any units, and judges an answer in its own.
 */
final class PlantedProblem {
  private static final int BLOCKS = 3;
  private static final int DIAGONAL = 2;

  final List<Matrix[]> rows = new ArrayList<>();
  final List<Double> rightSides = new ArrayList<>();
  final Matrix[] cost = new Matrix[BLOCKS];
  final Matrix[] solution = new Matrix[BLOCKS];

  /** By block: z z^H for a z in the solution's null space. */
  final Matrix[] nullDirections = new Matrix[BLOCKS];

  private final int n;
  private final SplittableRandom random;

  PlantedProblem(int n, long seed) {
    this.n = n;
    random = new SplittableRandom(seed);
    for (int b = 0; b < BLOCKS; b++) {
      double[] x = new double[n];
      double[] z = new double[n];
      double[] last = new double[n];
      int rank = random.nextInt(1, n);
      for (int i = 0; i < n; i++) {
        (i < rank ? x : z)[i] = random.nextDouble(0.5, 2);
      }
      last[n - 1] = 1;
      long basis = random.nextLong();
      solution[b] = inBasis(x, b, basis);
      cost[b] = inBasis(z, b, basis);
      nullDirections[b] = inBasis(last, b, basis);
    }
    addToCost(
        1, addRow(Arrays.stream(cost).map(c -> c.like().addDiagonal(1)).toArray(Matrix[]::new)));
    for (int i = 0; i < 2 * n; i++) {
      addToCost(random.nextDouble(-0.2, 0.2), addRow(randomMatrices()));
    }
  }

  double optimum() {
    return dot(cost, solution);
  }

  /** Adds a constraint that the solution meets. */
  Matrix[] addRow(Matrix[] row) {
    rows.add(row);
    rightSides.add(dot(row, solution));
    return row;
  }

  Matrix[] combine(double[] y) {
    Matrix[] sum = Arrays.stream(cost).map(Matrix::like).toArray(Matrix[]::new);
    for (int i = 0; i < rows.size(); i++) {
      for (int b = 0; b < BLOCKS; b++) {
        sum[b].add(y[i], rows.get(i)[b]);
      }
    }
    return sum;
  }

  /** Solves it with rows, blocks, cost and right sides each scaled by up to so many decades. */
  Answer solve(double decades) {
    double[] rowUnits = units(rows.size(), decades);
    double[] blockUnits = units(BLOCKS, decades);
    double[] units = units(2, decades);
    SdpProblem problem = new SdpProblem();
    List<Block> blocks =
        List.of(problem.addBlock(n, true), problem.addBlock(n, false), problem.addDiagonalBlock(n));
    for (int i = 0; i < rows.size(); i++) {
      problem.addEquation(rightSides.get(i) * rowUnits[i] * units[1]);
    }
    for (int b = 0; b < BLOCKS; b++) {
      pose(blocks.get(b), blockUnits[b], rowUnits, units[0]);
    }
    SdpSolution found = SdpSolver.solve(problem, SdpSettings.DEFAULT);
    Matrix[] x = new Matrix[BLOCKS];
    Matrix[] z = new Matrix[BLOCKS];
    double[] y = new double[rows.size()];
    Arrays.setAll(x, b -> square(found.point().x[b], b).scale(blockUnits[b] / units[1]));
    Arrays.setAll(z, b -> square(found.point().z[b], b).scale(1 / (blockUnits[b] * units[0])));
    Arrays.setAll(y, i -> found.point().y[i] * rowUnits[i] / units[0]);
    return new Answer(found.outcome(), units[0] * units[1], x, y, z);
  }

  static double dot(Matrix[] first, Matrix[] second) {
    return first[0].dot(second[0]) + first[1].dot(second[1]) + first[2].dot(second[2]);
  }

  static void assertSemidefinite(Matrix matrix, double tolerance) {
    assertThat(TestMatrices.distance(matrix, TestMatrices.adjoint(matrix)))
        .isLessThanOrEqualTo(1e-14 * matrix.norm());
    assertThat(new HermitianEigen(matrix.columns, matrix.complex).computeValues(matrix).least())
        .isGreaterThanOrEqualTo(-tolerance);
  }

  private void pose(Block block, double unit, double[] rowUnits, double costUnit) {
    Matrix c = cost[block.index];
    for (int p = 0; p < n; p++) {
      for (int q = p; q < (block.diagonal ? p + 1 : n); q++) {
        block.addCost(p, q, unit * costUnit * c.re[p][q], unit * costUnit * c.imaginary(p, q));
        for (int i = 0; i < rows.size(); i++) {
          Matrix a = rows.get(i)[block.index];
          block.addEntry(
              i, p, q, unit * rowUnits[i] * a.re[p][q], unit * rowUnits[i] * a.imaginary(p, q));
        }
      }
    }
  }

  private void addToCost(double multiplier, Matrix[] row) {
    Arrays.setAll(cost, b -> cost[b].add(multiplier, row[b]));
  }

  private Matrix[] randomMatrices() {
    return new Matrix[] {
      hermitian(n, true, random),
      hermitian(n, false, random),
      TestMatrices.diagonal(random.doubles(n, -1, 1).toArray(), false)
    };
  }

  private double[] units(int count, double decades) {
    return random.doubles(count, -1, 1).map(share -> StrictMath.pow(10, share * decades)).toArray();
  }

  private Matrix square(Matrix stored, int block) {
    return block == DIAGONAL
        ? TestMatrices.diagonal(Arrays.copyOf(stored.re[0], n), false)
        : stored;
  }

  private static Matrix inBasis(double[] spectrum, int block, long basis) {
    return block == DIAGONAL
        ? TestMatrices.diagonal(spectrum, false)
        : TestMatrices.withSpectrum(spectrum, block == 0, new SplittableRandom(basis));
  }

  /** The point is in the planted units; the outcome's objectives are in {@code unit}. */
  @SuppressWarnings("ArrayRecordComponent")
  record Answer(SdpOutcome outcome, double unit, Matrix[] x, double[] y, Matrix[] z) {}
}
