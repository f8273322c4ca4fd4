package dev.starris.internal.sdp.interior;

import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.RealCholesky;
import dev.starris.internal.linalg.Vectors;
import dev.starris.internal.sdp.cone.Cone;
import dev.starris.internal.sdp.problem.Block;
import dev.starris.internal.sdp.problem.SdpProblem;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/**
 * Finds the constraints of an equilibrated problem that are combinations of others. A small pivot
 * of the Gram matrix names a suspect, and the combination is then checked on the data themselves.
 */
final class DependentRows {
  private static final double SUSPECT_PIVOT = 1e-11;

  /** ‖Σ y_i A_i‖ below this share of ‖y‖ is rounding. */
  private static final double VANISHING = 1e-13;

  /** b·y above this share of Σ |b_i y_i| is no rounding. */
  private static final double CONTRADICTION = 1e-8;

  private final SdpProblem problem;
  private final BitSet redundant = new BitSet();
  private final RealCholesky gram;
  private final Matrix[] combination;
  private Optional<double[]> contradiction = Optional.empty();

  DependentRows(SdpProblem problem) {
    this.problem = problem;
    int m = problem.constraints;
    combination = problem.newMatrices();
    gram = new RealCholesky(m);
    gram.factorSemidefinite(gramMatrix(), SUSPECT_PIVOT);
    for (int row = 0; row < m && contradiction.isEmpty(); row++) {
      if (gram.root().re[row][row] == 0) {
        examine(row);
      }
    }
  }

  /** The rows that say nothing new. */
  BitSet redundant() {
    return redundant;
  }

  /** A y with Σ y_i A_i = 0 and b·y = 1, which shows that no X meets the equations. */
  Optional<double[]> contradiction() {
    return contradiction;
  }

  /** ⟨A_i, A_j⟩: the Schur complement at X = Z = I. */
  private Matrix gramMatrix() {
    Matrix products = new Matrix(problem.constraints, problem.constraints, false);
    for (Block block : problem.blocks) {
      Matrix identity = combination[block.index];
      block.addIdentity(1, identity);
      Cone cone = Cone.of(block);
      cone.rescale(identity, identity);
      cone.newShare(block, problem.constraints).addTo(products);
    }
    return products;
  }

  private void examine(int row) {
    int m = problem.constraints;
    double[] y = new double[m];
    double[] correction = new double[m];
    y[row] = 1;
    combine(y);
    for (int round = 0; round < 3; round++) {
      Arrays.fill(correction, 0);
      problem.blocks.forEach(block -> block.addApplied(1, combination[block.index], correction));
      gram.solve(correction);
      Vectors.add(y, -1, correction, m);
      if (combine(y) <= VANISHING * Vectors.norm(y, m)) {
        judge(row, y);
        return;
      }
    }
  }

  private void judge(int row, double[] y) {
    double[] b = problem.rightSides;
    double sum = Vectors.dot(b, y, y.length);
    // The rounding of y counts against all of b, which the equilibration has brought near 1.
    double allowed = 100 * VANISHING * Vectors.norm(y, y.length);
    for (int i = 0; i < y.length; i++) {
      allowed += CONTRADICTION * Math.abs(b[i] * y[i]);
    }
    if (Math.abs(sum) <= allowed) {
      redundant.set(row);
    } else {
      Vectors.scale(y, 1 / sum, y.length);
      contradiction = Optional.of(y);
    }
  }

  /** Forms Σ y_i A_i, and returns its norm. */
  private double combine(double[] y) {
    double square = 0;
    for (Block block : problem.blocks) {
      Matrix sum = combination[block.index].zero();
      block.addCombination(1, y, sum);
      square += sum.dot(sum);
    }
    return Math.sqrt(square);
  }
}
