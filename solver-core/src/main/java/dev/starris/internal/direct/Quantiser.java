package dev.starris.internal.direct;

import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.cascade.Shape;
import dev.starris.internal.linalg.Matrix;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;

/**
 * Brings a surface onto quantised phases: rounds it at several common turns, then changes one
 * element at a time while that lowers the power, and re-optimises the amplitudes where the scheme
 * has any.
 */
final class Quantiser {
  private static final int MOST_SWEEPS = 30;
  private static final double LEAST_GAIN = 1e-7;
  private static final double SMOOTHING = 1e-6;

  /** Spreads the two sides' turns evenly over the square. */
  private static final double GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

  private final Cascade cascade;
  private final Descent descent;
  private final Surface surface;
  private final PhaseGrid grid;
  private final double cos;
  private final double sin;
  private final Coefficients coefficients;
  private final Coefficients saved;
  private final Matrix channels;
  private final Matrix trial;
  private final Matrix slope;
  private double power;

  Quantiser(Cascade cascade, Descent descent, Surface surface) {
    this.cascade = cascade;
    this.descent = descent;
    this.surface = surface;
    grid = new PhaseGrid(cascade.shape.elements(), surface);
    cos = StrictMath.cos(grid.step);
    sin = StrictMath.sin(grid.step);
    coefficients = new Coefficients(cascade.shape.elements());
    saved = new Coefficients(1);
    channels = cascade.newChannels();
    trial = cascade.newChannels();
    slope = cascade.newChannels();
  }

  Candidate search(Coefficients continuous, int roundings) {
    Candidate best = searchFrom(continuous, 0, 0);
    for (int i = 1; i < roundings; i++) {
      best = best.orBetter(searchFrom(continuous, (double) i / roundings, i * GOLDEN_RATIO % 1));
    }
    return best;
  }

  private Candidate searchFrom(
      Coefficients continuous, double transmittedTurn, double reflectedTurn) {
    grid.round(continuous, transmittedTurn, reflectedTurn);
    descent.beamforming.forget();
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      if (surface.scheme() == Scheme.ES || surface.scheme() == Scheme.UES) {
        optimizeAmplitudes();
      }
      if (!improveElements()) {
        break;
      }
    }
    return descent.candidate(grid.layout(false), grid.amplitudes);
  }

  private void optimizeAmplitudes() {
    Layout layout = grid.layout(surface.scheme() == Scheme.UES);
    double[] unit = new double[2 * layout.vectors()];
    layout.read(grid.write(coefficients), unit);
    grid.takeAmplitudes(descent.finish(layout, unit).coefficients());
  }

  private boolean improveElements() {
    power =
        descent.beamforming.power(
            cascade.channels(grid.write(coefficients), channels), SMOOTHING, slope);
    double before = power;
    for (int m = 0; m < cascade.shape.elements(); m++) {
      for (int direction = -1; direction <= 1; direction += 2) {
        if (surface.couplesPhases()) {
          tryTurn(m, cos, direction * sin, cos, direction * sin);
          tryTurn(m, direction, 0, -direction, 0);
        } else {
          tryTurn(m, cos, direction * sin, 1, 0);
          tryTurn(m, 1, 0, cos, direction * sin);
        }
      }
      if (surface.scheme() == Scheme.MS) {
        tryOtherSide(m);
      }
    }
    return power < before;
  }

  private void tryTurn(
      int m, double transmittedRe, double transmittedIm, double reflectedRe, double reflectedIm) {
    remember(m);
    grid.phasors.multiply(0, m, transmittedRe, transmittedIm);
    grid.phasors.multiply(1, m, reflectedRe, reflectedIm);
    if (!pays(m)) {
      restore(m);
    }
  }

  /** The idle side's phase is the one that suits its users' present channels best. */
  private void tryOtherSide(int m) {
    int idle = grid.amplitudes[2 * m] == 0 ? 0 : 1;
    descent.beamforming.power(channels, SMOOTHING, slope);
    cascade.addElement(idle, m, 1, 0, trial.zero());
    double re = -slope.dot(trial);
    cascade.addElement(idle, m, 0, 1, trial.zero());
    double angle = StrictMath.atan2(-slope.dot(trial), re);
    grid.setNearest(idle, m, Double.isNaN(angle) ? 0 : angle);
    swapAmplitudes(m);
    if (!pays(m)) {
      swapAmplitudes(m);
    }
  }

  /** Whether the grid's element beats the accepted one; if so it is accepted. */
  private boolean pays(int m) {
    trial.set(channels);
    for (int side = 0; side < Shape.SIDES; side++) {
      cascade.addElement(
          side,
          m,
          grid.re(side, m) - coefficients.re(side, m),
          grid.im(side, m) - coefficients.im(side, m),
          trial);
    }
    double reached = descent.beamforming.power(trial, SMOOTHING, slope);
    if (!(reached < power * (1 - LEAST_GAIN))) {
      return false;
    }
    power = reached;
    channels.set(trial);
    for (int side = 0; side < Shape.SIDES; side++) {
      coefficients.set(side, m, grid.re(side, m), grid.im(side, m));
    }
    return true;
  }

  private void swapAmplitudes(int m) {
    double transmitted = grid.amplitudes[2 * m];
    grid.amplitudes[2 * m] = grid.amplitudes[2 * m + 1];
    grid.amplitudes[2 * m + 1] = transmitted;
  }

  private void remember(int m) {
    for (int side = 0; side < Shape.SIDES; side++) {
      saved.set(side, 0, grid.phasors.re(side, m), grid.phasors.im(side, m));
    }
  }

  private void restore(int m) {
    for (int side = 0; side < Shape.SIDES; side++) {
      grid.phasors.set(side, m, saved.re(side, 0), saved.im(side, 0));
    }
  }
}
