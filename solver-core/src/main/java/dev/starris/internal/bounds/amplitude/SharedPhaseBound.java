package dev.starris.internal.bounds.amplitude;

import dev.starris.internal.beams.Beamforming;
import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Shape;
import dev.starris.internal.linalg.HermitianEigen;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Rows;
import dev.starris.internal.linalg.Vectors;
import dev.starris.internal.objective.Limits;
import dev.starris.internal.sdp.interior.InteriorPoint;
import dev.starris.internal.sdp.problem.Block;
import dev.starris.internal.sdp.problem.SdpPoint;
import dev.starris.internal.sdp.problem.SdpProblem;
import dev.starris.internal.sdp.problem.SdpSettings;
import dev.starris.model.Scheme;
import java.util.Arrays;
import java.util.List;

/**
 * Multicast to several users of a side, who must make do with one phase for each element. With the
 * {@link PathFactors} α and g, and for any μ ≥ 0 and y &gt; 0, Cauchy-Schwarz gives
 *
 * <pre>P ≥ Σ_sides (Σ_k μ_k / λmax(Y⁻¹ Σ_k μ_k α_k^H α_k)) / λmax(Σ_m y_m g_m^H g_m)</pre>
 *
 * <p>with k running over the users of a side.
 */
public final class SharedPhaseBound {
  /** The best μ and y come from a dense SDP, so beyond this size those of the hint must do. */
  private static final int MAX_SDP_PATHS = 64;

  private static final SdpSettings SETTINGS = new SdpSettings(1e-5, 1e-3, 40);

  private final Cascade cascade;
  private final Shape shape;
  private final PathFactors factors;
  private final int paths;

  /** The g_m as rows. */
  private final Matrix directions;

  /** The α_k as rows, in units in which the hint's power is 1. */
  private final Matrix amplitudes;

  private final double[] userWeights;
  private final double[] pathWeights;

  public SharedPhaseBound(Cascade cascade, Scheme scheme) {
    this.cascade = cascade;
    shape = cascade.shape;
    factors = new PathFactors(cascade, scheme, shape.directLinks());
    paths = factors.paths;
    directions = factors.directions;
    amplitudes = factors.amplitudes;
    userWeights = new double[shape.users()];
    pathWeights = new double[paths];
  }

  public double around(Candidate hint) {
    factors.load(hint.power());
    readWeights(hint);
    double bound = checkedBound();
    if (bound < 1 - Limits.CLOSE_ENOUGH && paths <= MAX_SDP_PATHS) {
      optimizeWeights();
      bound = Math.max(bound, checkedBound());
    }
    return bound * hint.power();
  }

  /** The weights for which the hint is a stationary point. */
  private void readWeights(Candidate hint) {
    double[] multipliers = Beamforming.multipliers(cascade, hint);
    Matrix h = cascade.channels(hint.coefficients(), cascade.newChannels());
    Matrix slopes = Matrix.complex(Shape.SIDES, paths);
    for (int k = 0; k < shape.users(); k++) {
      userWeights[k] = multipliers[k] / hint.power();
      double weight = userWeights[k] / Math.sqrt(cascade.targets[k]);
      Rows.add(
          slopes,
          shape.side(k),
          weight * Rows.innerRe(h, k, hint.beams(), 0),
          -weight * Rows.innerIm(h, k, hint.beams(), 0),
          amplitudes,
          k);
    }
    for (int p = 0; p < paths; p++) {
      double re = Rows.innerRe(directions, p, hint.beams(), 0);
      double im = Rows.innerIm(directions, p, hint.beams(), 0);
      double slope = 0;
      for (int side = 0; side < Shape.SIDES; side++) {
        slope += slopes.re[side][p] * slopes.re[side][p] + slopes.im[side][p] * slopes.im[side][p];
      }
      pathWeights[p] = Math.sqrt(slope / ((re * re + im * im) / hint.power() + 1e-12));
    }
  }

  /** The dual of: min Tr W with α_k X_side α_k^H ≥ 1 and X_t,mm + X_r,mm = g_m W g_m^H. */
  private void optimizeWeights() {
    SdpProblem problem = new SdpProblem();
    Block beam = problem.addBlock(shape.antennas(), true);
    beam.cost().addDiagonal(1);
    List<Block> sides = List.of(problem.addBlock(paths, true), problem.addBlock(paths, true));
    for (int p = 0; p < paths; p++) {
      int equation = problem.addEquation(0);
      subtractOuterProduct(beam, equation, directions, p);
      for (Block side : sides) {
        side.addEntry(equation, p, p, 1, 0);
      }
    }
    for (int k = 0; k < shape.users(); k++) {
      subtractOuterProduct(sides.get(shape.side(k)), problem.addInequality(-1), amplitudes, k);
    }
    SdpPoint point = new SdpPoint(problem).setIdentities(1, 1);
    new InteriorPoint(problem, SETTINGS).solve(point);
    Arrays.setAll(pathWeights, p -> -point.y()[p]);
    Arrays.setAll(userWeights, k -> -point.y()[paths + k]);
  }

  private static void subtractOuterProduct(Block block, int constraint, Matrix rows, int row) {
    double[] re = rows.re[row];
    double[] im = rows.im[row];
    for (int i = 0; i < rows.columns; i++) {
      for (int j = 0; j <= i; j++) {
        block.addEntry(
            constraint, i, j, -(re[i] * re[j] + im[i] * im[j]), im[i] * re[j] - re[i] * im[j]);
      }
    }
  }

  private double checkedBound() {
    double floor = 1e-9 * Vectors.largestMagnitude(pathWeights, paths);
    Matrix weighted = directions.like().set(directions);
    for (int p = 0; p < paths; p++) {
      pathWeights[p] = Math.max(pathWeights[p], floor);
      weighted.scaleRow(p, Math.sqrt(pathWeights[p]));
    }
    double bound = (sideTerm(0) + (shape.sides() > 1 ? sideTerm(1) : 0)) / squaredNorm(weighted);
    return bound > 0 && Double.isFinite(bound) ? bound : 0;
  }

  private double sideTerm(int side) {
    Matrix weighted = Matrix.complex(paths, shape.users());
    double total = 0;
    for (int k = 0; k < shape.users(); k++) {
      double weight = shape.side(k) == side ? Math.max(userWeights[k], 1e-12) : 0;
      total += weight;
      for (int p = 0; p < paths; p++) {
        double scale = Math.sqrt(weight / pathWeights[p]);
        weighted.set(p, k, scale * amplitudes.re[k][p], scale * amplitudes.im[k][p]);
      }
    }
    return total / squaredNorm(weighted);
  }

  /** The squared spectral norm. */
  private static double squaredNorm(Matrix tall) {
    Matrix gram = Matrix.complex(tall.columns, tall.columns).setAdjointProduct(tall, tall);
    return new HermitianEigen(tall.columns, true).computeValues(gram).largest();
  }
}
