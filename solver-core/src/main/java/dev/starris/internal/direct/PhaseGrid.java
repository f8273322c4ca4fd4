package dev.starris.internal.direct;

import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.cascade.Shape;
import dev.starris.internal.surface.FixedPhases;
import dev.starris.internal.surface.Layout;
import dev.starris.model.Surface;

/**
 * A surface whose phases are multiples of a step: a phasor and an amplitude for each coefficient.
 */
final class PhaseGrid {
  final Coefficients phasors;

  /** Element m's amplitudes are at 2m and 2m + 1. */
  final double[] amplitudes;

  private final double step;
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

  void set(PhaseGrid source) {
    phasors.set(source.phasors);
    System.arraycopy(source.amplitudes, 0, amplitudes, 0, amplitudes.length);
  }

  void setElement(int element, PhaseGrid source, int sourceElement) {
    for (int side = 0; side < Shape.SIDES; side++) {
      phasors.set(
          side,
          element,
          source.phasors.re(side, sourceElement),
          source.phasors.im(side, sourceElement));
      amplitudes[2 * element + side] = source.amplitudes[2 * sourceElement + side];
    }
  }

  /**
   * Makes the first element a copy of another grid's element after a move. An element that changes
   * its side takes the phase there that goes most steeply down the slope.
   */
  void setMoved(PhaseGrid source, int element, GridMove move, Coefficients slope) {
    setElement(0, source, element);
    int strong = amplitudes[0] >= amplitudes[1] ? 0 : 1;
    int weak = 1 - strong;
    phasors.multiply(strong, 0, move.strongRe(), move.strongIm());
    phasors.multiply(weak, 0, move.weakRe(), move.weakIm());
    if (move.changesSide()) {
      double amplitude = amplitudes[strong];
      amplitudes[strong] = amplitudes[weak];
      amplitudes[weak] = amplitude;
      setNearest(weak, 0, -slope.re(weak, element), -slope.im(weak, element));
    }
  }

  /** Takes the phase nearest to that of re + j·im. Coarse grids need no trigonometry. */
  private void setNearest(int side, int element, double re, double im) {
    if (step < Math.PI / 2) {
      setNearest(side, element, StrictMath.atan2(im, re));
    } else if (step == Math.PI || Math.abs(re) >= Math.abs(im)) {
      phasors.set(side, element, re >= 0 ? 1 : -1, 0);
    } else {
      phasors.set(side, element, 0, im >= 0 ? 1 : -1);
    }
  }

  private void setNearest(int side, int element, double angle) {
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
