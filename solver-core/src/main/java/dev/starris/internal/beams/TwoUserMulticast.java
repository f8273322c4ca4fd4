package dev.starris.internal.beams;

import dev.starris.internal.linalg.Matrix;

/** Multicast to two users: the weaker one's matched filter, unless the other binds too. */
final class TwoUserMulticast extends TwoUsers {
  private final PhaseIteration general;

  TwoUserMulticast(double[] targets, PhaseIteration general) {
    super(targets);
    this.general = general;
  }

  @Override
  public double solve(Matrix h, Matrix beams) {
    general.restart();
    return general.solve(h, beams);
  }

  @Override
  double power(double a, double b, double q, double smoothing) {
    double firstScale = (1 + smoothing) / targets[0];
    double secondScale = (1 + smoothing) / targets[1];
    double first = a * firstScale;
    double second = b * secondScale;
    double cross = Math.sqrt(q / (targets[0] * targets[1]));
    // The multipliers of the two constraints; they add up to the power.
    double x;
    double y;
    if (cross >= Math.min(first, second)) {
      x = first <= second ? 1 / first : 0;
      y = first <= second ? 0 : 1 / second;
    } else {
      double determinant = first * (second - cross) + cross * (first - cross);
      x = (second - cross) / determinant;
      y = (first - cross) / determinant;
    }
    byA = -x * x * firstScale;
    byB = -y * y * secondScale;
    byQ = q > 0 ? -x * y * cross / q : 0;
    return x + y;
  }
}
