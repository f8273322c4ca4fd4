package dev.starris.internal.sdp.cone;

import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.sdp.problem.Block;
import dev.starris.internal.sdp.problem.SparseTerm;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * What a block of non-negative numbers adds to the Schur complement, which is A diag(w²) A^T.
 * Sparse columns of A are taken pair by pair, and the others as one matrix product.
 */
final class DiagonalShare implements SchurShare {
  /** A column counts as dense from this share of the constraints on. */
  private static final double DENSE_SHARE = 0.2;

  private final double[] w;

  /** By variable: its constraints, in ascending order, and its coefficients in them. */
  private final int[][] rows;

  private final double[][] values;
  private final int[] sparse;
  private final int[] dense;
  private final Matrix table;

  DiagonalShare(Block block, int constraints, double[] w) {
    this.w = w;
    int[] counts = new int[block.size];
    for (SparseTerm term : block.terms) {
      for (int e = 0; e < term.count; e++) {
        counts[term.columns[e]]++;
      }
    }
    double threshold = 4 + DENSE_SHARE * constraints;
    sparse = IntStream.range(0, block.size).filter(j -> counts[j] < threshold).toArray();
    dense = IntStream.range(0, block.size).filter(j -> counts[j] >= threshold).toArray();
    table = new Matrix(dense.length, constraints, false);
    rows = IntStream.of(counts).mapToObj(int[]::new).toArray(int[][]::new);
    values = IntStream.of(counts).mapToObj(double[]::new).toArray(double[][]::new);
    for (SparseTerm term :
        block.terms.stream().sorted(Comparator.comparingInt(t -> -t.constraint)).toList()) {
      for (int e = 0; e < term.count; e++) {
        int j = term.columns[e];
        int place = --counts[j];
        rows[j][place] = term.constraint;
        values[j][place] = term.re[e];
      }
    }
  }

  @Override
  public void addTo(Matrix schur) {
    for (int j : sparse) {
      int[] constraints = rows[j];
      double[] column = values[j];
      for (int e = 0; e < constraints.length; e++) {
        double[] target = schur.re[constraints[e]];
        double weight = w[j] * w[j] * column[e];
        for (int f = 0; f < constraints.length && constraints[f] <= constraints[e]; f++) {
          target[constraints[f]] += weight * column[f];
        }
      }
    }
    if (dense.length > 0) {
      table.zero();
      for (int d = 0; d < dense.length; d++) {
        int j = dense[d];
        for (int e = 0; e < rows[j].length; e++) {
          table.re[d][rows[j][e]] += w[j] * values[j][e];
        }
      }
      schur.addLowerAdjointProduct(1, table, table);
    }
  }
}
