package dev.starris.internal.sdp.problem;

import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A convex constraint on one large block X and several small blocks W_j, around a centre °:
 *
 * <pre>c + ⟨S, ΔX⟩ + Σ_j ⟨S_j, ΔW_j⟩ + ½ Σ_j ‖α_j ΔX + β_j H ΔW_j H^H‖² ≤ 0</pre>
 *
 * <p>Its Hessian is a multiple of the identity on X, and couples X to W_j through H alone.
 */
public final class QuadraticConstraint {
  public final int row;
  final Block slack;

  /** The large block, then the small ones. The arrays of matrices below are in the same order. */
  public final Block[] blocks;

  public final double[] alpha;
  public final double[] beta;
  public final Matrix map;
  final Matrix mapAdjoint;

  /** H^H H. */
  public final Matrix gram;

  /** The gradient at the point last given to {@link #linearize}. */
  public final Matrix[] gradient;

  private final Matrix[] centre;
  private final Matrix[] slope;
  private final Matrix[] displacement;
  private final Matrix compressed;
  private final Matrix combined;
  private final Matrix smallPart;
  private final Matrix smallScratch;
  private final Matrix wideScratch;
  private double constant;

  QuadraticConstraint(int row, Block slack, Block large, List<Block> small) {
    this.row = row;
    this.slack = slack;
    List<Block> all = new ArrayList<>(small);
    all.add(0, large);
    blocks = all.toArray(Block[]::new);
    alpha = new double[small.size()];
    beta = new double[small.size()];
    centre = newMatrices();
    slope = newMatrices();
    gradient = newMatrices();
    displacement = newMatrices();
    gram = small.get(0).newMatrix();
    map = Matrix.complex(large.size, gram.columns);
    mapAdjoint = Matrix.complex(gram.columns, large.size);
    wideScratch = mapAdjoint.like();
    compressed = gram.like();
    combined = gram.like();
    smallPart = gram.like();
    smallScratch = gram.like();
  }

  /** Sets H. */
  public void setMap(Matrix h) {
    map.set(h);
    mapAdjoint.setAdjoint(h);
    gram.setAdjointProduct(h, h);
  }

  /** Sets the centre and the value c there. */
  public void setCentre(SdpPoint point, double value) {
    for (int i = 0; i < blocks.length; i++) {
      centre[i].set(point.x(blocks[i]));
    }
    constant = value;
  }

  /** S, to be filled in. */
  public Matrix largeSlope() {
    return slope[0];
  }

  /** S_j, to be filled in. */
  public Matrix smallSlope(int j) {
    return slope[j + 1];
  }

  /** Sets α_j and β_j. */
  public void setSquare(int j, double largeFactor, double smallFactor) {
    alpha[j] = largeFactor;
    beta[j] = smallFactor;
  }

  /** Sets the constraint's multiplier μ ≥ 0 and its slack in a point. */
  public void setMultiplier(SdpPoint point, double multiplier, double slackValue) {
    point.y[row] = -multiplier;
    point.z(slack).re[0][0] = multiplier;
    point.x(slack).re[0][0] = slackValue;
  }

  public double multiplier(SdpPoint point) {
    return point.z(slack).re[0][0];
  }

  /** The Hessian's eigenvalue on the large block. */
  public double largeCurvature() {
    return Vectors.dot(alpha, alpha, alpha.length);
  }

  /**
   * The Hessian's size on a block, on the high side for a small one; 0 if the block takes no part.
   */
  public double curvatureOn(Block block) {
    for (int j = 0; j < beta.length; j++) {
      if (blocks[j + 1].index == block.index) {
        return 3 * beta[j] * beta[j] * gram.dot(gram);
      }
    }
    return blocks[0].index == block.index ? largeCurvature() : 0;
  }

  /** The constraint's value at x, leaving its gradient in {@link #gradient}. */
  double linearize(Matrix[] x) {
    double value = constant;
    for (int i = 0; i < blocks.length; i++) {
      displacement[i].set(x[blocks[i].index]).add(-1, centre[i]);
      gradient[i].set(slope[i]);
      value += slope[i].dot(displacement[i]);
    }
    return value + square(1, gradient);
  }

  /** The quadratic part's value along a step. */
  public double secondOrder(Matrix[] step) {
    for (int i = 0; i < blocks.length; i++) {
      displacement[i].set(step[blocks[i].index]);
    }
    return square(0, gradient);
  }

  /** target += factor · (Hessian applied to the step), with both indexed by block. */
  public void addHessianProduct(double factor, Matrix[] step, Matrix[] target, Matrix[] view) {
    for (int i = 0; i < blocks.length; i++) {
      displacement[i].set(step[blocks[i].index]);
      view[i] = target[blocks[i].index];
    }
    square(factor, view);
  }

  /** The quadratic part at {@link #displacement}; adds factor times its gradient to the target. */
  private double square(double factor, Matrix[] target) {
    Matrix large = displacement[0];
    compressed.setProduct(wideScratch.setProduct(mapAdjoint, large), map);
    double twice = largeCurvature() * large.dot(large);
    combined.zero();
    for (int j = 0; j < alpha.length; j++) {
      Matrix small = displacement[j + 1];
      double cross = alpha[j] * beta[j];
      smallPart
          .setCongruence(gram, small, smallScratch)
          .scale(beta[j] * beta[j])
          .add(cross, compressed);
      twice += smallPart.dot(small) + cross * compressed.dot(small);
      target[j + 1].add(factor, smallPart);
      combined.add(cross, small);
    }
    target[0].add(factor * largeCurvature(), large);
    target[0].addProduct(factor, map, wideScratch.setProduct(combined, mapAdjoint));
    return 0.5 * twice;
  }

  private Matrix[] newMatrices() {
    return Arrays.stream(blocks).map(Block::newMatrix).toArray(Matrix[]::new);
  }
}
