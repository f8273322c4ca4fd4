package dev.starris.internal.sdp.interior;

import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.sdp.problem.Block;
import dev.starris.internal.sdp.problem.SdpOutcome;
import dev.starris.internal.sdp.problem.SdpPoint;
import dev.starris.internal.sdp.problem.SdpProblem;
import dev.starris.internal.sdp.problem.SdpSolution;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A linear problem in the form that is solved, and the way back: equilibrated, with a block for
 * each group of indices, all single numbers in one diagonal block, and only the chosen rows.
 */
final class ScaledProblem {
  final SdpProblem problem = new SdpProblem();

  private final EntryList entries;
  private final Components components;
  private final Equilibration scales;
  private final int[] keptRows;

  /** By index: its block (−1 if no entry uses it), and its place there. */
  private final int[] blockOf;

  private final int[] placeOf;

  ScaledProblem(EntryList entries, Components components, Equilibration scales, IntPredicate keep) {
    this.entries = entries;
    this.components = components;
    this.scales = scales;
    keptRows = IntStream.range(0, entries.costRow).filter(keep).toArray();
    blockOf = new int[entries.rightSideIndex];
    placeOf = components.place.clone();
    addBlocks();
    int[] newRow = new int[entries.costRow];
    for (int row : keptRows) {
      newRow[row] = problem.addEquation(0);
    }
    for (int e = 0; e < entries.count; e++) {
      int row = entries.rows[e];
      int first = entries.firsts[e];
      int second = entries.seconds[e];
      double re = Math.scalb(entries.re[e], scales.exponent(e));
      double im = Math.scalb(entries.im[e], scales.exponent(e));
      if (row == entries.costRow) {
        problem.blocks.get(blockOf[first]).addCost(placeOf[first], placeOf[second], re, im);
      } else if (keep.test(row) && first == entries.rightSideIndex) {
        problem.rightSides[newRow[row]] = re;
      } else if (keep.test(row)) {
        problem
            .blocks
            .get(blockOf[first])
            .addEntry(newRow[row], placeOf[first], placeOf[second], re, im);
      }
    }
  }

  /** The solution in the original problem's terms. */
  SdpSolution restore(SdpOutcome outcome, SdpPoint scaled, SdpProblem original) {
    int costExponent = scales.rowExponents[entries.costRow];
    int sideExponent = 2 * scales.indexExponents[entries.rightSideIndex];
    SdpPoint point = new SdpPoint(original);
    for (int i = 0; i < keptRows.length; i++) {
      point.y[keptRows[i]] =
          Math.scalb(scaled.y[i], scales.rowExponents[keptRows[i]] - costExponent);
    }
    for (Block block : original.blocks) {
      restore(block, scaled.x, 1, -sideExponent, point.x(block));
      restore(block, scaled.z, -1, -costExponent, point.z(block));
    }
    int exponent = -costExponent - sideExponent;
    return new SdpSolution(
        new SdpOutcome(
            outcome.status(),
            outcome.iterations(),
            Math.scalb(outcome.primalObjective(), exponent),
            Math.scalb(outcome.dualObjective(), exponent),
            outcome.primalResidual(),
            outcome.dualResidual(),
            outcome.gap()),
        point);
  }

  private void restore(Block block, Matrix[] scaled, int sign, int commonExponent, Matrix target) {
    int offset = entries.offsets[block.index];
    for (int i = 0; i < target.rows(); i++) {
      for (int j = 0; j < block.size; j++) {
        int q = offset + j;
        int p = block.diagonal ? q : offset + i;
        if (blockOf[p] >= 0 && components.group[p] == components.group[q]) {
          Matrix source = scaled[blockOf[p]];
          int row = problem.blocks.get(blockOf[p]).diagonal ? 0 : placeOf[p];
          int exponent =
              commonExponent + sign * (scales.indexExponents[p] + scales.indexExponents[q]);
          target.set(
              i,
              j,
              Math.scalb(source.re[row][placeOf[q]], exponent),
              Math.scalb(source.imaginary(row, placeOf[q]), exponent));
        }
      }
    }
  }

  private void addBlocks() {
    int numbers =
        (int) IntStream.range(0, blockOf.length).filter(p -> components.size[p] == 1).count();
    if (numbers > 0) {
      problem.addDiagonalBlock(numbers);
    }
    int placed = 0;
    for (int p = 0; p < blockOf.length; p++) {
      int group = components.group[p];
      int size = components.size[group];
      if (size == 0) {
        blockOf[p] = -1;
      } else if (size == 1) {
        blockOf[p] = 0;
        placeOf[p] = placed++;
      } else {
        blockOf[p] =
            p == group ? problem.addBlock(size, components.complex[group]).index : blockOf[group];
      }
    }
  }
}
