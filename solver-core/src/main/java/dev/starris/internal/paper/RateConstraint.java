package dev.starris.internal.paper;

import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Shape;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.sdp.problem.Block;
import dev.starris.internal.sdp.problem.QuadraticConstraint;
import dev.starris.internal.sdp.problem.SdpPoint;
import dev.starris.internal.sdp.problem.SdpProblem;
import java.util.List;

/**
 * One user's SINR constraint (18b), with the convex bounds (17) from Lemma 1 on each Tr(Q B_j), B_j
 * = H W_j H^H:
 *
 * <pre>1 + Σ_j ω_j [ε_j (⟨Q°,B_j°⟩ + ⟨ΔQ,B_j°⟩ + ⟨Q°,ΔB_j⟩) + ½ ‖s_j ΔQ + ε_j ΔB_j / s_j‖²] ≤ 0
 * </pre>
 *
 * <p>(ε, ω) is (−1, 1/γ) for the user's own beam and (1, 1) for the others.
 */
final class RateConstraint {
  /** Keeps s finite where a beam misses the user's side altogether. */
  private static final double LEAST_NORM = 1e-9;

  final QuadraticConstraint quadratic;
  final Block surface;
  private final List<Block> beams;
  private final int user;
  private final int[] paths;
  private final Matrix map;
  private final Matrix adjoint;
  private final Matrix tall;
  private final Matrix gram;
  private final Matrix compressed;
  private final Matrix combined;
  private final Matrix square;
  private final Matrix scratch;
  private double target;

  RateConstraint(
      SdpProblem problem, Shape shape, LiftedSurface lifted, List<Block> beams, int user) {
    this.beams = beams;
    this.user = user;
    surface = lifted.blocks[shape.side(user)];
    paths = lifted.paths[shape.side(user)];
    quadratic = problem.addQuadratic(surface, beams);
    map = Matrix.complex(paths.length, shape.antennas());
    tall = map.like();
    adjoint = Matrix.complex(shape.antennas(), paths.length);
    gram = Matrix.complex(shape.antennas(), shape.antennas());
    compressed = gram.like();
    combined = gram.like();
    square = gram.like();
    scratch = gram.like();
  }

  void load(Cascade cascade, double scale) {
    for (int row = 0; row < paths.length; row++) {
      cascade.copyPath(user, paths[row], scale, map, row, 0);
    }
    adjoint.setAdjoint(map);
    gram.setProduct(adjoint, map);
    quadratic.setMap(map);
    target = cascade.targets[user];
  }

  void centreAt(SdpPoint point, Units units) {
    Matrix q = point.x(surface);
    compressed.setProduct(adjoint, tall.setProduct(q, map));
    combined.zero();
    double surfaceNorm = Math.max(q.norm(), LEAST_NORM);
    double value = 1;
    for (int j = 0; j < beams.size(); j++) {
      Matrix w = point.x(beams.get(j));
      double sign = j == user || beams.size() == 1 ? -1 : 1;
      double weight = sign < 0 ? 1 / target : 1;
      value += sign * weight * compressed.dot(w);
      combined.add(sign * weight, w);
      quadratic.smallSlope(j).set(compressed).scale(sign * weight);
      // B is a power over the noise whatever the subproblem's unit, so s = 1 is the paper's own.
      double s = units == Units.PRINTED ? 1 : balancingScale(w, surfaceNorm);
      quadratic.setSquare(j, Math.sqrt(weight) * s, Math.sqrt(weight) * sign / s);
    }
    quadratic.largeSlope().setProduct(tall.setProduct(map, combined), adjoint);
    quadratic.setCentre(point, value);
  }

  /** s² = ‖B°‖ / ‖Q°‖ balances the steps of the surface and of this beam. */
  private double balancingScale(Matrix w, double surfaceNorm) {
    double beamNorm = Math.sqrt(Math.abs(square.setCongruence(gram, w, scratch).dot(w)));
    return Math.sqrt(Math.max(beamNorm, LEAST_NORM) / surfaceNorm);
  }
}
