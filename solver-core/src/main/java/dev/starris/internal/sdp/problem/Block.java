package dev.starris.internal.sdp.problem;

import dev.starris.internal.linalg.Matrix;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One positive semidefinite variable X_b, with its cost and its part in the linear constraints. */
public final class Block {
  public final int index;
  public final int size;

  /** Whether only the diagonal exists. The block's matrices then hold it as a single row. */
  public final boolean diagonal;

  public final List<SparseTerm> terms = new ArrayList<>();
  private final Map<Integer, SparseTerm> termOfConstraint = new HashMap<>();
  private final Matrix cost;

  Block(int index, int size, boolean complex, boolean diagonal) {
    this.diagonal = diagonal;
    this.index = index;
    this.size = size;
    cost = new Matrix(diagonal ? 1 : size, size, complex);
  }

  /** C_b, to be filled in, both triangles. It may change between solves. */
  public Matrix cost() {
    return cost;
  }

  /** Adds re + j·im at (row, column) of the constraint's matrix, and its conjugate opposite. */
  public void addEntry(int constraint, int row, int column, double re, double im) {
    if (re == 0 && im == 0) {
      return;
    }
    SparseTerm term = termOfConstraint.get(constraint);
    if (term == null) {
      term = new SparseTerm(constraint);
      termOfConstraint.put(constraint, term);
      terms.add(term);
    }
    term.append(diagonal ? 0 : row, column, re, row == column ? 0 : im);
    if (row != column) {
      term.append(column, row, re, -im);
    }
  }

  /** Adds re + j·im at (row, column) of the cost, and its conjugate opposite. */
  public void addCost(int row, int column, double re, double im) {
    int stored = diagonal ? 0 : row;
    cost.set(
        stored,
        column,
        cost.re[stored][column] + re,
        row == column ? 0 : cost.imaginary(row, column) + im);
    if (row != column) {
      cost.set(column, row, cost.re[row][column], -cost.imaginary(row, column));
    }
  }

  /** matrix += value · I. */
  public void addIdentity(double value, Matrix matrix) {
    for (int i = 0; i < size; i++) {
      matrix.re[diagonal ? 0 : i][i] += value;
    }
  }

  public Matrix newMatrix() {
    return cost.like();
  }

  /** values_i += factor · ⟨A_ib, x⟩. */
  public void addApplied(double factor, Matrix x, double[] values) {
    for (int t = 0; t < terms.size(); t++) {
      SparseTerm term = terms.get(t);
      values[term.constraint] += factor * term.dot(x);
    }
  }

  /** target += factor · Σ y_i A_ib. */
  public void addCombination(double factor, double[] y, Matrix target) {
    for (int t = 0; t < terms.size(); t++) {
      SparseTerm term = terms.get(t);
      term.addTo(target, factor * y[term.constraint]);
    }
  }
}
