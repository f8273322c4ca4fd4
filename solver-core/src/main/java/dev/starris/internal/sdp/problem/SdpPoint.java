package dev.starris.internal.sdp.problem;

import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Vectors;
import java.util.Arrays;

/**
 * The values of a program's variables: the primal matrices X, the multipliers y and the dual
 * matrices Z. The same type holds a step from one point to the next.
 */
public final class SdpPoint {
  public final Matrix[] x;
  public final Matrix[] z;
  public final double[] y;

  public SdpPoint(SdpProblem problem) {
    x = problem.newMatrices();
    z = problem.newMatrices();
    y = new double[problem.constraints];
  }

  public Matrix x(Block block) {
    return x[block.index];
  }

  public Matrix z(Block block) {
    return z[block.index];
  }

  /** The multipliers, by constraint. That of an inequality is at most 0. */
  public double[] y() {
    return y;
  }

  public void set(SdpPoint source) {
    for (int b = 0; b < x.length; b++) {
      x[b].set(source.x[b]);
      z[b].set(source.z[b]);
    }
    System.arraycopy(source.y, 0, y, 0, y.length);
  }

  /** Sets y to 0, and every X and Z to a multiple of the identity. */
  public SdpPoint setIdentities(double primal, double dual) {
    for (int b = 0; b < x.length; b++) {
      x[b].zero().addDiagonal(primal);
      z[b].zero().addDiagonal(dual);
    }
    Arrays.fill(y, 0);
    return this;
  }

  /** Moves X on by a share of the way that it has come from an earlier point. */
  public void extrapolate(SdpPoint earlier, double share) {
    for (int b = 0; b < x.length; b++) {
      x[b].scale(1 + share).add(-share, earlier.x[b]);
    }
  }

  public void move(double primalLength, double dualLength, SdpPoint step) {
    for (int b = 0; b < x.length; b++) {
      x[b].add(primalLength, step.x[b]).symmetrize();
      z[b].add(dualLength, step.z[b]).symmetrize();
    }
    Vectors.add(y, dualLength, step.y, y.length);
  }
}
