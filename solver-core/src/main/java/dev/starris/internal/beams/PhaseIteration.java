package dev.starris.internal.beams;

import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Rows;
import java.util.Arrays;

/**
 * Multicast to any number of users, which is NP-hard, by successive linear approximation (Tran,
 * Hanif and Juntti, IEEE Signal Process. Lett. 21(1), 2014). With the phase at which each user
 * receives the beam held fixed, the best beam is a convex problem; then the phases follow the beam.
 * A cold start tries every user's matched filter.
 */
final class PhaseIteration implements Beamforming {
  private static final int MAX_ITERATIONS = 200;

  /** The slope is only as exact as the root of this. */
  private static final double TOLERANCE = 1e-12;

  private static final double SCREENING_TOLERANCE = 1e-3;

  /** Keeps the convex problem definite when there are more users than dimensions. */
  private static final double LEAST_SMOOTHING = 1e-9;

  private final double[] targets;
  private final int users;
  private final NonNegativeQp dual;

  /** Each user's channel over √γ, turned so that it receives the beam at phase 0. */
  private final Matrix turned;

  private final double[] turnRe;
  private final double[] turnIm;
  private final Matrix beam;
  private final Matrix best;
  private boolean warm;

  PhaseIteration(double[] targets, int antennas) {
    this.targets = targets;
    users = targets.length;
    dual = new NonNegativeQp(users);
    turned = Matrix.complex(users, antennas);
    turnRe = new double[users];
    turnIm = new double[users];
    beam = Matrix.complex(1, antennas);
    best = beam.like();
  }

  @Override
  public double power(Matrix h, Precision precision, Matrix slope) {
    double ridge = Math.max(precision.smoothing(), LEAST_SMOOTHING);
    double power = warm ? converge(h, ridge, TOLERANCE) : searchStarts(h, ridge);
    slope.zero();
    for (int k = 0; k < users; k++) {
      double weight = -2 * dual.x[k];
      Rows.add(slope, k, weight * turnRe[k], -weight * turnIm[k], beam, 0);
      Rows.add(slope, k, weight * ridge * dual.x[k] / targets[k], 0, h, k);
    }
    return power;
  }

  @Override
  public double solve(Matrix h, Matrix beams) {
    if (searchStarts(h, LEAST_SMOOTHING) == Double.POSITIVE_INFINITY) {
      return Double.POSITIVE_INFINITY;
    }
    turnChannels(h);
    double weakest = Double.POSITIVE_INFINITY;
    for (int k = 0; k < users; k++) {
      weakest = Math.min(weakest, Rows.innerRe(turned, k, beam, 0));
    }
    beams.set(beam).scale(1 / weakest);
    return weakest > 0 ? beams.dot(beams) : Double.POSITIVE_INFINITY;
  }

  @Override
  public void restart() {
    warm = false;
    Arrays.fill(dual.x, 0);
  }

  @Override
  public void suggest(Matrix beams) {
    beam.set(beams);
    warm = true;
  }

  private double searchStarts(Matrix h, double ridge) {
    double least = warm ? converge(h, ridge, SCREENING_TOLERANCE) : Double.POSITIVE_INFINITY;
    best.set(beam);
    // With two users, either matched filter has the optimal phases.
    for (int k = 0; k < (users == 2 ? 1 : users); k++) {
      Rows.add(beam.zero(), 0, 1, 0, h, k);
      double power = converge(h, ridge, SCREENING_TOLERANCE);
      if (power < least) {
        least = power;
        best.set(beam);
      }
    }
    beam.set(best);
    return least < Double.POSITIVE_INFINITY ? converge(h, ridge, TOLERANCE) : least;
  }

  private double converge(Matrix h, double ridge, double tolerance) {
    double power = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      double previous = power;
      turnChannels(h);
      power = bestBeamForPhases(ridge);
      if (!(previous - power > tolerance * power)) {
        break;
      }
    }
    warm = power < Double.POSITIVE_INFINITY;
    if (!warm) {
      restart();
    }
    return warm ? power : Double.POSITIVE_INFINITY;
  }

  private void turnChannels(Matrix h) {
    turned.zero();
    for (int k = 0; k < users; k++) {
      double re = Rows.innerRe(h, k, beam, 0);
      double im = Rows.innerIm(h, k, beam, 0);
      re = re == 0 && im == 0 ? 1 : re;
      double scale = 1 / Math.sqrt((re * re + im * im) * targets[k]);
      turnRe[k] = scale * re;
      turnIm[k] = -scale * im;
      Rows.add(turned, k, turnRe[k], turnIm[k], h, k);
    }
  }

  /** The least beam with Re(turned_k w) ≥ 1, from the dual, whose variables add up to the power. */
  private double bestBeamForPhases(double ridge) {
    double[][] gram = dual.matrix.re;
    for (int k = 0; k < users; k++) {
      for (int j = 0; j <= k; j++) {
        gram[k][j] = Rows.innerRe(turned, k, turned, j) * (j == k ? 1 + ridge : 1);
        gram[j][k] = gram[k][j];
      }
      if (!(gram[k][k] > 0)) {
        return Double.POSITIVE_INFINITY;
      }
    }
    dual.solve();
    double power = 0;
    beam.zero();
    for (int k = 0; k < users; k++) {
      Rows.add(beam, 0, dual.x[k], 0, turned, k);
      power += dual.x[k];
    }
    return power;
  }
}
