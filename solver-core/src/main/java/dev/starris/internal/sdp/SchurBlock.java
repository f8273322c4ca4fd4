package dev.starris.internal.sdp;

import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Vectors;
import java.util.Arrays;
import java.util.Comparator;

/**
 * One block's share of the Schur complement, ⟨A_i, W A_j W⟩. Each row takes the cheaper of a dense
 * and an entry-by-entry formula (Fujisawa, Kojima and Nakata, Math. Programming 79, 1997).
 */
final class SchurBlock {
  /** How many kernel operations cost as much as one with indexed access. */
  private static final double KERNEL_ADVANTAGE = 12;

  private final SparseTerm[] terms;
  private final boolean[] dense;
  private final Matrix rowsOfW;
  private final Matrix rowsOfProduct;
  private final Matrix sandwich;
  private final int[] slotOfRow;

  SchurBlock(Block block) {
    terms =
        block.terms.stream()
            .sorted(Comparator.comparingInt(term -> -term.count))
            .toArray(SparseTerm[]::new);
    dense = new boolean[terms.length];
    double n = block.size;
    double laterEntries = 0;
    for (int t = terms.length - 1; t >= 0; t--) {
      int count = terms[t].count;
      laterEntries += count;
      double denseCost =
          (count * n + n * n * (2 + Math.min(count, n))) / KERNEL_ADVANTAGE
              + laterEntries
              + 5 * count;
      dense[t] = denseCost < count * laterEntries;
    }
    rowsOfW = block.newMatrix();
    rowsOfProduct = block.newMatrix();
    sandwich = block.newMatrix();
    slotOfRow = new int[block.size];
  }

  /** Adds to the lower triangle of the Schur complement. */
  void addTo(Matrix schur, Matrix w) {
    for (int t = 0; t < terms.length; t++) {
      SparseTerm first = terms[t];
      if (dense[t]) {
        computeSandwich(first, w);
      }
      for (int u = t; u < terms.length; u++) {
        SparseTerm second = terms[u];
        double value =
            dense[t]
                ? second.dot(sandwich)
                : w.complex ? complexPair(first, second, w) : realPair(first, second, w);
        int i = first.constraint;
        int j = second.constraint;
        schur.re[Math.max(i, j)][Math.min(i, j)] += value;
      }
    }
  }

  /** W A W, over those rows of A that have entries. */
  private void computeSandwich(SparseTerm a, Matrix w) {
    int n = w.columns;
    int used = 0;
    Arrays.fill(slotOfRow, -1);
    for (int e = 0; e < a.count; e++) {
      int row = a.rows[e];
      if (slotOfRow[row] < 0) {
        slotOfRow[row] = used;
        for (int j = 0; j < n; j++) {
          rowsOfW.set(used, j, w.re[row][j], w.imaginary(row, j));
          rowsOfProduct.set(used, j, 0, 0);
        }
        used++;
      }
      int slot = slotOfRow[row];
      Vectors.add(rowsOfProduct.re[slot], a.re[e], w.re[a.columns[e]], n);
      if (w.complex) {
        Vectors.add(rowsOfProduct.re[slot], -a.im[e], w.im[a.columns[e]], n);
        Vectors.add(rowsOfProduct.im[slot], a.re[e], w.im[a.columns[e]], n);
        Vectors.add(rowsOfProduct.im[slot], a.im[e], w.re[a.columns[e]], n);
      }
    }
    sandwich.setAdjointProduct(rowsOfW, rowsOfProduct.useRows(used));
  }

  private static double realPair(SparseTerm a, SparseTerm b, Matrix w) {
    double sum = 0;
    for (int e = 0; e < a.count; e++) {
      double[] left = w.re[a.rows[e]];
      double[] right = w.re[a.columns[e]];
      for (int f = 0; f < b.count; f++) {
        sum += a.re[e] * b.re[f] * left[b.rows[f]] * right[b.columns[f]];
      }
    }
    return sum;
  }

  private static double complexPair(SparseTerm a, SparseTerm b, Matrix w) {
    double sum = 0;
    for (int e = 0; e < a.count; e++) {
      for (int f = 0; f < b.count; f++) {
        double leftRe = w.re[b.rows[f]][a.rows[e]];
        double leftIm = w.im[b.rows[f]][a.rows[e]];
        double rightRe = w.re[a.columns[e]][b.columns[f]];
        double rightIm = w.im[a.columns[e]][b.columns[f]];
        double weightRe = a.re[e] * b.re[f] + a.im[e] * b.im[f];
        double weightIm = a.im[e] * b.re[f] - a.re[e] * b.im[f];
        sum +=
            weightRe * (leftRe * rightRe - leftIm * rightIm)
                - weightIm * (leftRe * rightIm + leftIm * rightRe);
      }
    }
    return sum;
  }
}
