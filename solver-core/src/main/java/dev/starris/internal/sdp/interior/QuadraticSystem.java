package dev.starris.internal.sdp.interior;

import dev.starris.internal.linalg.HermitianEigen;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.sdp.cone.Cone;
import dev.starris.internal.sdp.cone.SemidefiniteCone;
import dev.starris.internal.sdp.problem.Residuals;
import dev.starris.internal.sdp.problem.SdpPoint;
import dev.starris.internal.sdp.problem.SdpProblem;
import dev.starris.internal.sdp.quadratic.Eigenframe;
import dev.starris.internal.sdp.quadratic.ReducedKkt;

/**
 * The Newton system of a program with quadratic constraints. It restates the cones' scalings in the
 * form that {@link ReducedKkt} solves, and scales the step back.
 */
final class QuadraticSystem implements NewtonSystem {
  private final SemidefiniteCone[] cones;
  private final ReducedKkt kkt;

  /** R⁻¹ of each cone. */
  private final Matrix[] inverses;

  private final Matrix[] rightSides;
  private SdpPoint point;

  QuadraticSystem(SdpProblem problem) {
    cones = problem.blocks.stream().map(SemidefiniteCone::new).toArray(SemidefiniteCone[]::new);
    kkt = new ReducedKkt(problem);
    inverses = problem.newMatrices();
    rightSides = problem.newMatrices();
    point = new SdpPoint(problem);
  }

  @Override
  public Cone[] cones() {
    return cones;
  }

  @Override
  public boolean factor(SdpPoint current, Residuals residuals) {
    point = current;
    for (int b = 0; b < cones.length; b++) {
      Eigenframe frame = kkt.frames[b];
      HermitianEigen scaling = frame.eigen.decompose(cones[b].w);
      if (!(scaling.least() > 0)) {
        return false;
      }
      inverses[b].setProduct(cones[b].rAdjoint, current.z[b]);
      for (int i = 0; i < frame.n; i++) {
        inverses[b].scaleRow(i, 1 / cones[b].lambda[i]);
        for (int j = i; j < frame.n; j++) {
          frame.theta[i][j] = 1 / (scaling.value(i) * scaling.value(j));
        }
      }
    }
    return kkt.factor(current);
  }

  @Override
  public void predict(Residuals residuals, SdpPoint step) {
    solve(residuals, step);
  }

  @Override
  public void solve(Residuals residuals, SdpPoint step) {
    for (int b = 0; b < cones.length; b++) {
      rightSides[b]
          .setCongruence(inverses[b], cones[b].target, cones[b].scratch)
          .add(-1, residuals.dual[b]);
    }
    kkt.solve(point, residuals, rightSides, step);
    for (int b = 0; b < cones.length; b++) {
      SemidefiniteCone cone = cones[b];
      cone.scaleDual(step.z[b], cone.scaledZ);
      cone.scaledX.setCongruence(
          cone.secondScratch.setAdjoint(inverses[b]), step.x[b], cone.scratch);
    }
  }
}
