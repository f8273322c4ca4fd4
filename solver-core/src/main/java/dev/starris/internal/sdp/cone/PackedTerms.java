package dev.starris.internal.sdp.cone;

import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Vectors;
import dev.starris.internal.sdp.problem.SparseTerm;

/**
 * A block's constraint matrices, laid out for inner products: the lower triangles in one list, with
 * the entries off the diagonal doubled, and a slot for each position that any of them uses.
 */
final class PackedTerms {
  /** A term that fills this share of the slots is also kept as a dense vector. */
  private static final double DENSE_SHARE = 0.15;

  private static final double[] SPARSE = {};

  private final boolean complex;
  private final int[] starts;
  private final int[] slots;
  private final double[] re;
  private final double[] im;
  private final int[] rowOfSlot;
  private final int[] columnOfSlot;
  private final double[][] vectors;
  private final double[] gatheredRe;
  private final double[] gatheredIm;
  private int size;

  PackedTerms(SparseTerm[] terms, int n, boolean complex) {
    this.complex = complex;
    int capacity = 0;
    for (SparseTerm term : terms) {
      capacity += term.count;
    }
    starts = new int[terms.length + 1];
    slots = new int[capacity];
    re = new double[capacity];
    im = new double[complex ? capacity : 0];
    rowOfSlot = new int[Math.min(capacity, n * n)];
    columnOfSlot = new int[rowOfSlot.length];
    int[] slotAfter = new int[n * n];
    for (int t = 0; t < terms.length; t++) {
      starts[t + 1] = pack(terms[t], starts[t], slotAfter, n);
    }
    gatheredRe = new double[size];
    gatheredIm = new double[complex ? size : 0];
    vectors = new double[terms.length][];
    for (int t = 0; t < terms.length; t++) {
      vectors[t] = complex || count(t) < 16 + DENSE_SHARE * size ? SPARSE : asVector(t);
    }
  }

  /** The number of slots. */
  int size() {
    return size;
  }

  int count(int term) {
    return starts[term + 1] - starts[term];
  }

  /** Takes the entries that {@link #dotGathered} needs from a lower triangle. */
  void gather(Matrix matrix) {
    for (int s = 0; s < size; s++) {
      gatheredRe[s] = matrix.re[rowOfSlot[s]][columnOfSlot[s]];
    }
    for (int s = 0; s < gatheredIm.length; s++) {
      gatheredIm[s] = matrix.im[rowOfSlot[s]][columnOfSlot[s]];
    }
  }

  double dotGathered(int term) {
    if (vectors[term].length > 0) {
      return Vectors.dot(vectors[term], gatheredRe, size);
    }
    double sum = 0;
    for (int f = starts[term]; f < starts[term + 1]; f++) {
      sum +=
          complex
              ? re[f] * gatheredRe[slots[f]] + im[f] * gatheredIm[slots[f]]
              : re[f] * gatheredRe[slots[f]];
    }
    return sum;
  }

  /** ⟨term, W A W⟩, entry by entry. */
  double dotSandwich(int term, Matrix w, SparseTerm a) {
    double sum = 0;
    for (int f = starts[term]; f < starts[term + 1]; f++) {
      int row = rowOfSlot[slots[f]];
      int column = columnOfSlot[slots[f]];
      sum +=
          complex
              ? complexEntry(w, a, row, column, re[f], im[f])
              : re[f] * realEntry(w, a, row, column);
    }
    return sum;
  }

  private static double realEntry(Matrix w, SparseTerm a, int row, int column) {
    double sum = 0;
    for (int e = 0; e < a.count; e++) {
      sum += a.re[e] * w.re[a.rows[e]][row] * w.re[a.columns[e]][column];
    }
    return sum;
  }

  private static double complexEntry(
      Matrix w, SparseTerm a, int row, int column, double re, double im) {
    double sum = 0;
    for (int e = 0; e < a.count; e++) {
      double leftRe = w.re[row][a.rows[e]];
      double leftIm = w.im[row][a.rows[e]];
      double rightRe = w.re[a.columns[e]][column];
      double rightIm = w.im[a.columns[e]][column];
      sum +=
          (a.re[e] * re + a.im[e] * im) * (leftRe * rightRe - leftIm * rightIm)
              - (a.im[e] * re - a.re[e] * im) * (leftRe * rightIm + leftIm * rightRe);
    }
    return sum;
  }

  private int pack(SparseTerm term, int start, int[] slotAfter, int n) {
    int end = start;
    for (int e = 0; e < term.count; e++) {
      int row = term.rows[e];
      int column = term.columns[e];
      if (row < column) {
        continue;
      }
      if (slotAfter[row * n + column] == 0) {
        rowOfSlot[size] = row;
        columnOfSlot[size] = column;
        slotAfter[row * n + column] = ++size;
      }
      slots[end] = slotAfter[row * n + column] - 1;
      re[end] = row == column ? term.re[e] : 2 * term.re[e];
      if (complex) {
        im[end] = 2 * term.im[e];
      }
      end++;
    }
    return end;
  }

  private double[] asVector(int term) {
    double[] vector = new double[size];
    for (int f = starts[term]; f < starts[term + 1]; f++) {
      vector[slots[f]] += re[f];
    }
    return vector;
  }
}
