package dev.starris.internal.sdp.cone;

import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Vectors;
import dev.starris.internal.sdp.problem.Block;
import dev.starris.internal.sdp.problem.SparseTerm;
import java.util.Arrays;
import java.util.Comparator;

/**
 * A full block's share of the Schur complement. Each row takes the cheaper of a dense and an
 * entry-by-entry formula (Fujisawa, Kojima and Nakata, Math. Programming 79, 1997).
 */
final class SemidefiniteShare implements SchurShare {
  /** How many kernel operations cost as much as one with indexed access. */
  private static final double KERNEL_ADVANTAGE = 10;

  /** The cost of starting a loop or a kernel, in indexed operations. */
  private static final double CALL_COST = 6;

  private final SemidefiniteCone cone;

  /** The densest first, so that the rows done entry by entry meet only sparse terms. */
  private final SparseTerm[] terms;

  private final PackedTerms packed;
  private final boolean[] dense;
  private final int[] slotOfRow;

  SemidefiniteShare(Block block, SemidefiniteCone cone) {
    this.cone = cone;
    terms =
        block.terms.stream()
            .sorted(
                Comparator.<SparseTerm>comparingInt(term -> term.count)
                    .thenComparingInt(term -> term.constraint)
                    .reversed())
            .toArray(SparseTerm[]::new);
    packed = new PackedTerms(terms, block.size, cone.w.complex);
    dense = new boolean[terms.length];
    double n = block.size;
    double later = 0;
    for (int t = terms.length - 1; t >= 0; t--) {
      int count = terms[t].count;
      later += packed.count(t);
      double kernelWork = count * n + n * n * (2 + 0.5 * Math.min(count, n));
      double denseCost =
          kernelWork / KERNEL_ADVANTAGE + CALL_COST * (count + n) + packed.size() + later;
      dense[t] = denseCost < count * later;
    }
    slotOfRow = new int[block.size];
  }

  @Override
  public void addTo(Matrix schur) {
    for (int t = 0; t < terms.length; t++) {
      if (dense[t]) {
        packed.gather(sandwich(terms[t]));
      }
      int i = terms[t].constraint;
      for (int u = t; u < terms.length; u++) {
        int j = terms[u].constraint;
        schur.re[Math.max(i, j)][Math.min(i, j)] +=
            dense[t] ? packed.dotGathered(u) : packed.dotSandwich(u, cone.w, terms[t]);
      }
    }
  }

  /** The lower triangle of W A W, over those rows of A that have entries. */
  private Matrix sandwich(SparseTerm a) {
    Matrix w = cone.w;
    Matrix rowsOfW = cone.scratch;
    Matrix rowsOfProduct = cone.secondScratch;
    int n = w.columns;
    int padded = w.re[0].length;
    int used = 0;
    Arrays.fill(slotOfRow, -1);
    for (int e = 0; e < a.count; e++) {
      int row = a.rows[e];
      if (slotOfRow[row] < 0) {
        System.arraycopy(w.re[row], 0, rowsOfW.re[used], 0, n);
        Arrays.fill(rowsOfProduct.re[used], 0);
        if (w.complex) {
          System.arraycopy(w.im[row], 0, rowsOfW.im[used], 0, n);
          Arrays.fill(rowsOfProduct.im[used], 0);
        }
        slotOfRow[row] = used++;
      }
      int slot = slotOfRow[row];
      Vectors.add(rowsOfProduct.re[slot], a.re[e], w.re[a.columns[e]], padded);
      if (w.complex) {
        Vectors.add(rowsOfProduct.re[slot], -a.im[e], w.im[a.columns[e]], padded);
        Vectors.add(rowsOfProduct.im[slot], a.re[e], w.im[a.columns[e]], padded);
        Vectors.add(rowsOfProduct.im[slot], a.im[e], w.re[a.columns[e]], padded);
      }
    }
    cone.target.zero().addLowerAdjointProduct(1, rowsOfW, rowsOfProduct.useRows(used));
    rowsOfProduct.useRows(n);
    return cone.target;
  }
}
