package dev.starris.internal.beams;

import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Shape;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Rows;
import dev.starris.model.Traffic;
import java.util.Arrays;
import java.util.List;

/** The least power that meets the targets over given channels h_k, a row each, with noise 1. */
public interface Beamforming {
  /** The model for a shape's traffic, access and users. It follows the targets as they change. */
  static Beamforming of(Shape shape, double[] targets) {
    if (shape.users() == 1) {
      return new MatchedFilter(targets);
    }
    if (shape.traffic() == Traffic.MULTICAST) {
      PhaseIteration general = new PhaseIteration(targets, shape.antennas());
      return shape.users() == 2 ? new TwoUserMulticast(targets, general) : general;
    }
    if (shape.noma()) {
      return shape.antennas() == 1 ? new SingleAntennaNoma(targets) : new TwoUserNoma(targets);
    }
    UplinkDuality general = new UplinkDuality(targets, shape.antennas());
    return shape.users() == 2 ? new TwoUserUnicast(targets, general) : general;
  }

  /** The power, +∞ if the targets are out of reach, and its slope ∂P/∂Re h + j ∂P/∂Im h. */
  double power(Matrix h, Precision precision, Matrix slope);

  /** Writes beamformers that meet the targets, as rows w_j^H, and returns their power or +∞. */
  double solve(Matrix h, Matrix beams);

  /** The order of the beams last solved under NOMA, the first decoded first; otherwise empty. */
  default List<Integer> decodingOrder() {
    return List.of();
  }

  /** Drops the warm start that an iterative model keeps from call to call. */
  default void restart() {}

  /** Makes a model that finds only local optima try these beamformers too, at the next call. */
  default void suggest(Matrix beams) {}

  /**
   * The multipliers of the users' constraints at a candidate: the power that each one's noise
   * costs.
   */
  static double[] multipliers(Cascade cascade, Candidate candidate) {
    Matrix h = cascade.channels(candidate.coefficients(), cascade.newChannels());
    Matrix slope = h.like();
    Beamforming model = of(cascade.shape, cascade.targets);
    model.suggest(candidate.beams());
    model.power(h, Precision.smoothed(1e-6), slope);
    double[] multipliers = new double[h.rows()];
    Arrays.setAll(multipliers, k -> -0.5 * Rows.innerRe(h, k, slope, k));
    return multipliers;
  }
}
