package dev.starris.internal.beams;

import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Rows;

/** One user: the beam matches the channel. */
final class MatchedFilter implements Beamforming {
  private final double[] targets;

  MatchedFilter(double[] targets) {
    this.targets = targets;
  }

  @Override
  public double power(Matrix h, Precision precision, Matrix slope) {
    double inverseGain = 1 / Rows.energy(h, 0);
    slope.set(h).scale(-2 * targets[0] * inverseGain * inverseGain);
    return targets[0] * inverseGain;
  }

  @Override
  public double solve(Matrix h, Matrix beams) {
    double inverseGain = 1 / Rows.energy(h, 0);
    beams.set(h).scale(Math.sqrt(targets[0]) * inverseGain);
    return targets[0] * inverseGain;
  }
}
