package dev.starris.internal.direct;

import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.cascade.Shape;
import dev.starris.model.Surface;

/**
 * A surface whose phases are multiples of a step: a phasor and an amplitude for each coefficient.
 */
final class PhaseGrid {
  final Coefficients phasors;

  /** Element m's amplitudes are at 2m and 2m + 1. */
  final double[] amplitudes;

  final double step;
  private final int elements;
  private final boolean coupled;

  PhaseGrid(int elements, Surface surface) {
    this.elements = elements;
    step = 2 * Math.PI / (1 << surface.phaseBits().orElseThrow());
    coupled = surface.couplesPhases();
    phasors = new Coefficients(elements);
    amplitudes = new double[2 * elements];
  }

  /** Takes the nearest phases, after turning each side by a share of a step. */
  void round(Coefficients surface, double transmittedTurn, double reflectedTurn) {
    for (int m = 0; m < elements; m++) {
      int stronger = surface.energy(0, m) >= surface.energy(1, m) ? 0 : 1;
      for (int side = 0; side < Shape.SIDES; side++) {
        amplitudes[2 * m + side] = Math.sqrt(surface.energy(side, m));
        double turn = side == 0 || coupled ? transmittedTurn : reflectedTurn;
        setNearest(
            side, m, StrictMath.atan2(surface.im(side, m), surface.re(side, m)) + turn * step);
      }
      if (coupled) {
        int weaker = 1 - stronger;
        boolean leads =
            surface.im(weaker, m) * surface.re(stronger, m)
                >= surface.re(weaker, m) * surface.im(stronger, m);
        phasors.set(weaker, m, phasors.re(stronger, m), phasors.im(stronger, m));
        phasors.multiply(weaker, m, 0, leads ? 1 : -1);
      }
    }
  }

  void setNearest(int side, int element, double angle) {
    double nearest = step * Math.rint(angle / step);
    phasors.set(side, element, StrictMath.cos(nearest), StrictMath.sin(nearest));
  }

  double re(int side, int element) {
    return amplitudes[2 * element + side] * phasors.re(side, element);
  }

  double im(int side, int element) {
    return amplitudes[2 * element + side] * phasors.im(side, element);
  }

  Layout layout(boolean uniform) {
    return new FixedPhases(phasors, elements, uniform);
  }

  Coefficients write(Coefficients surface) {
    layout(false).expand(amplitudes, surface);
    return surface;
  }

  /** Takes over the amplitudes of a surface with these phases, up to sign. */
  void takeAmplitudes(Coefficients surface) {
    layout(false).read(surface, amplitudes);
    for (int i = 0; i < amplitudes.length; i++) {
      phasors.multiply(i % 2, i / 2, amplitudes[i] < 0 ? -1 : 1, 0);
      amplitudes[i] = Math.abs(amplitudes[i]);
    }
  }
}
