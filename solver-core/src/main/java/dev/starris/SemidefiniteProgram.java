package dev.starris;

import dev.starris.internal.sdp.interior.SdpSolver;
import dev.starris.internal.sdp.problem.Block;
import dev.starris.internal.sdp.problem.SdpProblem;
import dev.starris.internal.sdp.problem.SdpSettings;
import java.util.ArrayList;
import java.util.List;

/**
 * A real semidefinite program in SDPA's form: minimise c·x subject to x_1 F_1 + … + x_m F_m − F_0
 * being positive semidefinite. The matrices F are symmetric, share one block-diagonal structure,
 * and are zero until {@link #add} fills them.
 */
public final class SemidefiniteProgram {
  /** The dual of this program, with C = −F_0, A_i = F_i and b = c. Its y is −x. */
  private final SdpProblem dual = new SdpProblem();

  private final List<Block> blocks = new ArrayList<>();

  /** Takes the size of each block, negative for a diagonal block, and the cost of each x_i. */
  public SemidefiniteProgram(int[] blockSizes, double[] c) {
    require(blockSizes.length > 0 && c.length > 0, "a program needs a block and a variable");
    for (int size : blockSizes) {
      require(size != 0, "a block cannot have size 0");
      blocks.add(size < 0 ? dual.addDiagonalBlock(-size) : dual.addBlock(size, false));
    }
    for (double cost : c) {
      require(Double.isFinite(cost), "every entry of c must be finite");
      dual.addEquation(cost);
    }
  }

  /**
   * Adds a value to an entry of F_matrix and to its mirror image. Blocks are numbered from 0, and
   * so are the rows and columns of each.
   */
  public void add(int matrix, int block, int row, int column, double value) {
    requireIndex("matrix", matrix, dual.constraints + 1);
    requireIndex("block", block, blocks.size());
    Block target = blocks.get(block);
    requireIndex("row", row, target.size);
    requireIndex("column", column, target.size);
    require(row == column || !target.diagonal, "in a diagonal block, row and column must agree");
    require(Double.isFinite(value), "the value must be finite");
    if (matrix == 0) {
      target.addCost(row, column, -value, 0);
    } else {
      target.addEntry(matrix - 1, row, column, value, 0);
    }
  }

  /** Solves the program as it now stands. One that has no solution gives a result too. */
  public SemidefiniteResult solve() {
    return new SemidefiniteResult(SdpSolver.solve(dual, SdpSettings.DEFAULT));
  }

  private static void requireIndex(String name, int index, int count) {
    if (index < 0 || index >= count) {
      throw new IllegalArgumentException(
          "the " + name + " must be from 0 to " + (count - 1) + ", but is " + index);
    }
  }

  private static void require(boolean holds, String rule) {
    if (!holds) {
      throw new IllegalArgumentException(rule);
    }
  }
}
