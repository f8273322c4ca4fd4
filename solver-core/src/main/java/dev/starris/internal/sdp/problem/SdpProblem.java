package dev.starris.internal.sdp.problem;

import dev.starris.internal.linalg.Matrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Minimise Σ ⟨C_b, X_b⟩ over X_b ⪰ 0, subject to Σ ⟨A_ib, X_b⟩ = b_i and to convex quadratic
 * constraints. A non-negative number is a block of size 1. Without quadratic constraints the dual
 * is: maximise b·y subject to Z_b = C_b − Σ y_i A_ib ⪰ 0.
 *
 * <p>A solver is made for one structure; the costs and the quadratic constraints' numbers may
 * change between its solves.
 */
public final class SdpProblem {
  public final List<Block> blocks = new ArrayList<>();
  public final List<QuadraticConstraint> quadratics = new ArrayList<>();
  public double[] rightSides = new double[8];
  public int constraints;

  public Block addBlock(int size, boolean complex) {
    return add(new Block(blocks.size(), size, complex, false));
  }

  /** Adds so many non-negative numbers. Not for a problem with quadratic constraints. */
  public Block addDiagonalBlock(int size) {
    return add(new Block(blocks.size(), size, false, true));
  }

  /** Adds an equation, whose matrices {@link Block#addEntry} fills, and returns its number. */
  public int addEquation(double rightSide) {
    if (constraints == rightSides.length) {
      rightSides = Arrays.copyOf(rightSides, 2 * constraints);
    }
    rightSides[constraints] = rightSide;
    return constraints++;
  }

  /** Adds Σ ⟨A_ib, X_b⟩ ≤ rightSide, with a slack variable, and returns its number. */
  public int addInequality(double rightSide) {
    int constraint = addEquation(rightSide);
    addBlock(1, false).addEntry(constraint, 0, 0, 1, 0);
    return constraint;
  }

  /** Adds a quadratic constraint on complex blocks. No block may be both large and small. */
  public QuadraticConstraint addQuadratic(Block large, List<Block> small) {
    int row = addInequality(0);
    QuadraticConstraint constraint =
        new QuadraticConstraint(row, blocks.get(blocks.size() - 1), large, small);
    quadratics.add(constraint);
    return constraint;
  }

  private Block add(Block block) {
    blocks.add(block);
    return block;
  }

  /** The sum of the blocks' sizes. */
  public int order() {
    return blocks.stream().mapToInt(block -> block.size).sum();
  }

  public Matrix[] newMatrices() {
    return blocks.stream().map(Block::newMatrix).toArray(Matrix[]::new);
  }
}
