package dev.starris.internal.sdp.quadratic;

import dev.starris.internal.linalg.HermitianEigen;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Vectors;
import dev.starris.internal.sdp.interior.InteriorPoint;
import dev.starris.internal.sdp.problem.Block;
import dev.starris.internal.sdp.problem.QuadraticConstraint;
import dev.starris.internal.sdp.problem.Residuals;
import dev.starris.internal.sdp.problem.SdpOutcome;
import dev.starris.internal.sdp.problem.SdpPoint;
import dev.starris.internal.sdp.problem.SdpProblem;
import dev.starris.internal.sdp.problem.SdpStatus;
import java.util.Arrays;

/**
 * A semismooth Newton method for problems with quadratic constraints, from a nearby point. Each
 * block's X and Z are the positive and negative parts of one matrix ρX − Z (Robinson's normal map),
 * so they are always semidefinite and complementary, and small residuals prove optimality. An
 * iteration needs one eigendecomposition a block, and its Newton system shrinks with the rank of X.
 * Convergence is fast but only local: on failure, use {@link InteriorPoint}.
 */
public final class ProjectionNewton {
  private static final int MAX_ITERATIONS = 40;
  private static final int MAX_HALVINGS = 8;

  private static final double COST_WEIGHT = 0.3;

  /** Keeps the system regular when no constraint on a block is active. */
  private static final double DAMPING = 1e-6;

  /** A step may raise the residual above the present one, but not above this many recent ones. */
  private static final int MEMORY = 4;

  private final SdpProblem problem;
  private final ReducedKkt kkt;
  private final Residuals residuals;
  private final SdpPoint step;
  private final SdpPoint previous;
  private final Matrix[] scratch;
  private final double[] weights;
  private final double[] recent = new double[MEMORY];

  public ProjectionNewton(SdpProblem problem) {
    this.problem = problem;
    kkt = new ReducedKkt(problem);
    residuals = new Residuals(problem);
    step = new SdpPoint(problem);
    previous = new SdpPoint(problem);
    scratch = problem.newMatrices();
    weights = new double[scratch.length];
  }

  /** Moves the point to a solution, starting from its X, y and quadratic multipliers. */
  public SdpOutcome solve(SdpPoint point, double tolerance) {
    residuals.update(point);
    for (int b = 0; b < weights.length; b++) {
      point.z[b].add(1, residuals.dual[b]);
    }
    double merit = project(point);
    Arrays.fill(recent, merit);
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {

      if (residuals.error() <= tolerance) {
        return residuals.outcome(SdpStatus.OPTIMAL, iteration);
      }
      merit = findStep(point) ? searchLine(point) : Double.NaN;
      if (Double.isNaN(merit)) {
        return residuals.outcome(SdpStatus.STALLED, iteration);
      }
      recent[iteration % MEMORY] = merit;
    }
    return residuals.outcome(SdpStatus.ITERATION_LIMIT, MAX_ITERATIONS);
  }

  /** The eigendecomposition of ρX − Z at the solution. Its leading eigenvectors are those of X. */
  public HermitianEigen spectrum(Block block) {
    return kkt.frames[block.index].eigen;
  }

  private boolean findStep(SdpPoint point) {
    if (!kkt.factor(point)) {
      return false;
    }
    for (int b = 0; b < scratch.length; b++) {
      scratch[b].zero().add(-1, residuals.dual[b]);
    }
    kkt.solve(point, residuals, scratch, step);
    return true;
  }

  /** The merit after the step; NaN if no length is acceptable. */
  private double searchLine(SdpPoint point) {
    double allowed = Vectors.largestMagnitude(recent, MEMORY);
    previous.set(point);
    double length = 1;
    for (int halving = 0; halving <= MAX_HALVINGS; halving++, length /= 2) {
      point.move(length, length, step);
      double merit = project(point);
      if (merit < allowed) {
        return merit;
      }
      point.set(previous);
    }
    return Double.NaN;
  }

  /** Restores complementarity, and returns the size of the residuals. */
  private double project(SdpPoint point) {
    for (int b = 0; b < weights.length; b++) {
      weights[b] = weight(problem.blocks.get(b), point);
    }
    for (int b = 0; b < weights.length; b++) {
      split(kkt.frames[b], weights[b], point.x[b], point.z[b], scratch[b]);
    }
    residuals.update(point);
    double square = residuals.primalNorm * residuals.primalNorm;
    for (int b = 0; b < weights.length; b++) {
      square += residuals.dual[b].dot(residuals.dual[b]) / (weights[b] * weights[b]);
    }
    return Math.sqrt(square);
  }

  /** ρ: the ratio of Z's changes to X's, so that neither decides the rank alone. */
  private double weight(Block block, SdpPoint point) {
    double weight = COST_WEIGHT * block.cost().norm() / block.size;
    for (int k = 0; k < problem.quadratics.size(); k++) {
      QuadraticConstraint constraint = problem.quadratics.get(k);
      weight += constraint.multiplier(point) * constraint.curvatureOn(block);
    }
    return weight > 0 ? weight : 1;
  }

  private static void split(Eigenframe frame, double rho, Matrix x, Matrix z, Matrix scratch) {
    HermitianEigen eigen = frame.eigen.decompose(z.scale(-1).add(rho, x));
    int rank = 0;
    while (rank < frame.n && eigen.value(rank) > 0) {
      rank++;
    }
    scratch.useRows(rank).set(eigen.adjoint());
    for (int i = 0; i < rank; i++) {
      scratch.scaleRow(i, eigen.value(i) / rho);
      for (int j = i; j < frame.n; j++) {
        frame.theta[i][j] =
            j < rank ? (frame.n > 1 ? DAMPING * rho : 0) : -rho * eigen.value(j) / eigen.value(i);
      }
    }
    frame.moveOnlyRows(rank);
    x.setAdjointProduct(eigen.adjoint(), scratch);
    z.scale(-1).add(rho, x);
    scratch.useRows(frame.n);
  }
}
