package dev.starris.internal.sdp.quadratic;

import dev.starris.internal.linalg.EquilibratedLu;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Vectors;
import dev.starris.internal.sdp.problem.Block;
import dev.starris.internal.sdp.problem.QuadraticConstraint;
import dev.starris.internal.sdp.problem.Residuals;
import dev.starris.internal.sdp.problem.SdpPoint;
import dev.starris.internal.sdp.problem.SdpProblem;
import dev.starris.internal.sdp.problem.SparseTerm;
import java.util.Arrays;
import java.util.List;

/**
 * Solves (Hessian + θ) dX − J^T dy = r, J dX = primal residual, for a problem with quadratic
 * constraints, with θ diagonal in each block's frame. The large blocks are eliminated. What remains
 * is symmetric and quasi-definite in dy and the other blocks' coordinates.
 */
public final class ReducedKkt {
  public final Eigenframe[] frames;

  private final SdpProblem problem;
  private final LargeBlock[] large;

  /** By block: its place in {@link #large}, or −1. */
  private final int[] largeIndex;

  /** By block: its first unknown. The multipliers come first. */
  private final int[] offsets;

  private final Matrix reduced;
  private final EquilibratedLu lu;
  private final double[] vector;
  private final Couplings couplings;
  private final Matrix[] view;
  private int size;

  public ReducedKkt(SdpProblem problem) {
    this.problem = problem;
    frames = problem.blocks.stream().map(Eigenframe::new).toArray(Eigenframe[]::new);
    List<Block> largeBlocks =
        problem.quadratics.stream().map(constraint -> constraint.blocks[0]).distinct().toList();
    largeIndex = problem.blocks.stream().mapToInt(largeBlocks::indexOf).toArray();
    offsets = new int[frames.length];
    int capacity =
        problem.constraints
            + problem.blocks.stream()
                .filter(block -> largeIndex[block.index] < 0)
                .mapToInt(block -> block.size * block.size)
                .sum();
    large =
        largeBlocks.stream()
            .map(block -> new LargeBlock(block, frames[block.index], capacity))
            .toArray(LargeBlock[]::new);
    reduced = new Matrix(capacity, capacity, false);
    lu = new EquilibratedLu(capacity);
    vector = new double[capacity];
    couplings = new Couplings(problem, frames);
    view = new Matrix[frames.length];
  }

  /** The Hessian's eigenvalue on a large block; 0 for any other. */
  double curvature(Block block, SdpPoint point) {
    double sum = 0;
    for (int k = 0; k < problem.quadratics.size(); k++) {
      QuadraticConstraint constraint = problem.quadratics.get(k);
      if (constraint.blocks[0].index == block.index) {
        sum += constraint.multiplier(point) * constraint.largeCurvature();
      }
    }
    return sum;
  }

  /** Builds and factors the system at the point, where the residuals must have been updated. */
  public boolean factor(SdpPoint point) {
    size = problem.constraints;
    reduced.useRows(vector.length).zero();
    for (int b = 0; b < frames.length; b++) {
      if (largeIndex[b] < 0) {
        offsets[b] = size;
        size += frames[b].dimension();
        addSmallBlock(problem.blocks.get(b));
      } else {
        large[largeIndex[b]].begin();
      }
    }
    for (int k = 0; k < problem.quadratics.size(); k++) {
      addQuadratic(k, problem.quadratics.get(k).multiplier(point));
    }
    for (int c = problem.constraints; c < size; c++) {
      for (int i = 0; i < problem.constraints; i++) {
        reduced.re[i][c] = reduced.re[c][i];
      }
    }
    reduced.useRows(size);
    for (LargeBlock block : large) {
      block.eliminate(curvature(block.block, point), reduced);
    }
    return lu.factor(reduced, size);
  }

  /** Finds dX and dy for the right sides r, then dZ from the dual equation. */
  public void solve(SdpPoint point, Residuals residuals, Matrix[] r, SdpPoint step) {
    Arrays.fill(vector, 0);
    for (int b = 0; b < frames.length; b++) {
      if (largeIndex[b] < 0) {
        frames[b].toCoordinates(r[b], vector, offsets[b]);
      }
    }
    Vectors.scale(vector, -1, size);
    System.arraycopy(residuals.primal, 0, vector, 0, problem.constraints);
    for (LargeBlock block : large) {
      block.reduceRightSide(r[block.block.index], vector);
    }
    lu.solve(vector);
    System.arraycopy(vector, 0, step.y, 0, problem.constraints);
    for (int b = 0; b < frames.length; b++) {
      if (largeIndex[b] < 0) {
        frames[b].toMatrix(vector, offsets[b], step.x[b]);
      } else {
        large[largeIndex[b]].recoverStep(vector, step.x[b]);
      }
      problem.blocks.get(b).addCombination(-1, step.y, step.z[b].set(residuals.dual[b]));
    }
    for (int k = 0; k < problem.quadratics.size(); k++) {
      QuadraticConstraint constraint = problem.quadratics.get(k);
      constraint.addHessianProduct(constraint.multiplier(point), step.x, step.z, view);
      for (int i = 0; i < constraint.blocks.length; i++) {
        step.z(constraint.blocks[i]).add(-step.y[constraint.row], constraint.gradient[i]);
      }
    }
  }

  private void addSmallBlock(Block block) {
    Eigenframe frame = frames[block.index];
    int offset = offsets[block.index];
    frame.thetaByCoordinate(vector, offset);
    for (int c = offset; c < offset + frame.dimension(); c++) {
      reduced.re[c][c] = -vector[c];
    }
    for (int t = 0; t < block.terms.size(); t++) {
      SparseTerm term = block.terms.get(t);
      frame.addSparse(term, reduced.re, offset, term.constraint);
    }
  }

  private void addQuadratic(int k, double multiplier) {
    QuadraticConstraint constraint = problem.quadratics.get(k);
    LargeBlock eliminated = large[largeIndex[constraint.blocks[0].index]];
    eliminated.setColumn(constraint.row, constraint.gradient[0]);
    for (int j = 0; j < constraint.alpha.length; j++) {
      int b = constraint.blocks[j + 1].index;
      Eigenframe frame = frames[b];
      frame.toCoordinates(constraint.gradient[j + 1], vector, offsets[b]);
      for (int c = offsets[b]; c < offsets[b] + frame.dimension(); c++) {
        reduced.re[c][constraint.row] = vector[c];
      }
      double weight = -multiplier * constraint.beta[j];
      Matrix map = couplings.inFrames(k, j);
      eliminated.addCoupling(weight * constraint.alpha[j], map, frame, offsets[b]);
      frame.addCongruence(
          weight * constraint.beta[j],
          couplings.gram(k, map),
          frame,
          reduced.re,
          offsets[b],
          offsets[b]);
    }
  }

  /** Space for each constraint's H in the bases of the blocks that it joins. */
  private static final class Couplings {
    private final SdpProblem problem;
    private final Eigenframe[] frames;
    private final Matrix[] half;
    private final Matrix[] whole;
    private final Matrix[] grams;

    Couplings(SdpProblem problem, Eigenframe[] frames) {
      this.problem = problem;
      this.frames = frames;
      half =
          problem.quadratics.stream()
              .map(constraint -> constraint.map.like())
              .toArray(Matrix[]::new);
      whole = Arrays.stream(half).map(Matrix::like).toArray(Matrix[]::new);
      grams =
          problem.quadratics.stream()
              .map(constraint -> constraint.blocks[1].newMatrix())
              .toArray(Matrix[]::new);
    }

    /** U^H H U_j. A constraint's small blocks must be asked for in order. */
    Matrix inFrames(int k, int j) {
      QuadraticConstraint constraint = problem.quadratics.get(k);
      if (j == 0) {
        half[k].setProduct(frames[constraint.blocks[0].index].eigen.adjoint(), constraint.map);
      }
      return whole[k].setProduct(half[k], frames[constraint.blocks[j + 1].index].eigen.vectors());
    }

    Matrix gram(int k, Matrix map) {
      return grams[k].setAdjointProduct(map, map);
    }
  }
}
