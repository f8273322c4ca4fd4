package dev.starris.internal.bounds.gain;

import dev.starris.internal.linalg.HermitianEigen;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.sdp.interior.InteriorPoint;
import dev.starris.internal.sdp.problem.Block;
import dev.starris.internal.sdp.problem.SdpPoint;
import dev.starris.internal.sdp.problem.SdpProblem;
import dev.starris.internal.sdp.problem.SdpSettings;
import java.util.List;

/**
 * The relaxation of max ⟨C, X⟩ over phases, with some phases confined to arcs. Phases count from
 * that of a reference path r, and an arc around φ of half-width θ ≤ 90° demands Re(e^{−jφ} X_mr) ≥
 * cos θ.
 */
final class ArcRelaxation {
  private static final SdpSettings SETTINGS = new SdpSettings(1e-5, 1e-3, 40);

  /** The phases within {@code halfWidth} of {@code centre}, for one path. */
  record Arc(int path, double centre, double halfWidth) {}

  private final Matrix gain;
  private final int reference;
  private final List<Arc> arcs;
  private final SdpProblem problem = new SdpProblem();
  private final Block block;
  private final SdpPoint point;

  /** Solves the relaxation. */
  ArcRelaxation(Matrix gain, int reference, List<Arc> arcs) {
    this.gain = gain;
    this.reference = reference;
    this.arcs = arcs;
    int n = gain.columns;
    block = problem.addBlock(n, true);
    block.cost().add(-1, gain);
    for (int m = 0; m < n; m++) {
      block.addEntry(problem.addEquation(1), m, m, 1, 0);
    }
    for (Arc arc : arcs) {
      block.addEntry(
          problem.addInequality(-StrictMath.cos(arc.halfWidth)),
          arc.path,
          reference,
          -StrictMath.cos(arc.centre) / 2,
          -StrictMath.sin(arc.centre) / 2);
    }
    point = new SdpPoint(problem).setIdentities(1, 1.0 / n);
    new InteriorPoint(problem, SETTINGS).solve(point);
  }

  Matrix solution() {
    return point.x(block);
  }

  /** Weak duality at the solver's multipliers, made feasible by a shift of the diagonal ones. */
  double upperBound() {
    int n = gain.columns;
    Matrix lagrangian = gain.like().set(gain);
    double bound = 0;
    for (int m = 0; m < n; m++) {
      lagrangian.re[m][m] += point.y()[m];
      bound -= point.y()[m];
    }
    for (int i = 0; i < arcs.size(); i++) {
      Arc arc = arcs.get(i);
      double multiplier = Math.max(0, -point.y()[n + i]);
      double re = lagrangian.re[arc.path][reference] + multiplier * StrictMath.cos(arc.centre) / 2;
      double im = lagrangian.im[arc.path][reference] + multiplier * StrictMath.sin(arc.centre) / 2;
      lagrangian.set(arc.path, reference, re, im);
      lagrangian.set(reference, arc.path, re, -im);
      bound -= multiplier * StrictMath.cos(arc.halfWidth);
    }
    bound +=
        n
            * (new HermitianEigen(n, true).computeValues(lagrangian).largest()
                + 1e-12 * lagrangian.norm());
    return Double.isNaN(bound) ? Double.POSITIVE_INFINITY : bound;
  }
}
