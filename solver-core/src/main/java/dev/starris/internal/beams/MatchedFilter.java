package dev.starris.internal.beams;

import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Rows;

/** One user with target 1: the beam matches the channel. */
final class MatchedFilter implements Beamforming {
  @Override
  public double power(Matrix h, Precision precision, Matrix slope) {
    double power = 1 / Rows.energy(h, 0);
    slope.set(h).scale(-2 * power * power);
    return power;
  }

  @Override
  public double solve(Matrix h, Matrix beams) {
    double power = 1 / Rows.energy(h, 0);
    beams.set(h).scale(power);
    return power;
  }
}
