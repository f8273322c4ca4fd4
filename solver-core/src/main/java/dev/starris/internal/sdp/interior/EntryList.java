package dev.starris.internal.sdp.interior;

import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.sdp.problem.Block;
import dev.starris.internal.sdp.problem.SdpProblem;
import dev.starris.internal.sdp.problem.SparseTerm;
import java.util.Arrays;

/**
 * A linear problem's data as one list of upper-triangle entries. An index counts along the diagonal
 * through all blocks. The cost is one more row, and the right sides stand at one more index.
 */
final class EntryList {
  final int costRow;
  final int rightSideIndex;

  /** By block: its first index. */
  final int[] offsets;

  int count;
  int[] rows = new int[64];
  int[] firsts = new int[64];
  int[] seconds = new int[64];
  double[] re = new double[64];
  double[] im = new double[64];

  EntryList(SdpProblem problem) {
    costRow = problem.constraints;
    offsets = new int[problem.blocks.size()];
    int offset = 0;
    for (Block block : problem.blocks) {
      offsets[block.index] = offset;
      addCost(block, offset);
      block.terms.forEach(term -> addTerm(block, term));
      offset += block.size;
    }
    rightSideIndex = offset;
    for (int i = 0; i < costRow; i++) {
      add(i, offset, offset, problem.rightSides[i], 0);
    }
  }

  double magnitude(int entry) {
    return Math.max(Math.abs(re[entry]), Math.abs(im[entry]));
  }

  private void addCost(Block block, int offset) {
    Matrix cost = block.cost();
    for (int i = 0; i < cost.rows(); i++) {
      for (int j = i; j < block.size; j++) {
        add(
            costRow,
            offset + (block.diagonal ? j : i),
            offset + j,
            cost.re[i][j],
            cost.imaginary(i, j));
      }
    }
  }

  private void addTerm(Block block, SparseTerm term) {
    int offset = offsets[block.index];
    for (int e = 0; e < term.count; e++) {
      int column = term.columns[e];
      int row = block.diagonal ? column : term.rows[e];
      if (row <= column) {
        add(
            term.constraint,
            offset + row,
            offset + column,
            term.re[e],
            block.cost().complex ? term.im[e] : 0);
      }
    }
  }

  private void add(int row, int first, int second, double real, double imaginary) {
    if (real == 0 && imaginary == 0) {
      return;
    }
    if (count == rows.length) {
      rows = Arrays.copyOf(rows, 2 * count);
      firsts = Arrays.copyOf(firsts, 2 * count);
      seconds = Arrays.copyOf(seconds, 2 * count);
      re = Arrays.copyOf(re, 2 * count);
      im = Arrays.copyOf(im, 2 * count);
    }
    rows[count] = row;
    firsts[count] = first;
    seconds[count] = second;
    re[count] = real;
    im[count++] = imaginary;
  }
}
