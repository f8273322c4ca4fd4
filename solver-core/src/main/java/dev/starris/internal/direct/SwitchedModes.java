package dev.starris.internal.direct;

import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.cascade.Shape;
import java.util.Arrays;

/**
 * Each element serves one side, its label: mode switching, conventional surfaces and one slot of
 * TS.
 */
final class SwitchedModes implements LabelledLayout {
  private final int[] sides;

  /** At first all elements transmit. */
  SwitchedModes(int elements) {
    sides = new int[elements];
  }

  static SwitchedModes conventional(Shape shape) {
    SwitchedModes layout = new SwitchedModes(shape.elements());
    Arrays.setAll(layout.sides, shape::conventionalSide);
    return layout;
  }

  @Override
  public int vectors() {
    return sides.length;
  }

  @Override
  public int[] labels() {
    return sides;
  }

  /** Each side keeps its share of the energy, in the elements that lean most towards it. */
  @Override
  public void relabel(Coefficients surface) {
    double[] leaning = new double[sides.length];
    double total = 0;
    for (int m = 0; m < sides.length; m++) {
      double energy = surface.energy(0, m) + surface.energy(1, m);
      leaning[m] = energy > 0 ? surface.energy(0, m) / energy : 0.5;
      total += leaning[m];
    }
    long transmitting =
        sides.length == 1
            ? Math.round(total)
            : Math.max(1, Math.min(sides.length - 1, Math.round(total)));
    int[] order = Ranking.descending(leaning, sides.length);
    for (int rank = 0; rank < order.length; rank++) {
      sides[order[rank]] = rank < transmitting ? 0 : 1;
    }
  }

  @Override
  public void expand(double[] unit, Coefficients surface) {
    for (int m = 0; m < sides.length; m++) {
      surface.set(sides[m], m, unit[2 * m], unit[2 * m + 1]);
      surface.set(1 - sides[m], m, 0, 0);
    }
  }

  @Override
  public void pullBack(double[] unit, Coefficients slope, double[] gradient) {
    approximate(slope, gradient);
  }

  @Override
  public void approximate(Coefficients surface, double[] vectors) {
    for (int m = 0; m < sides.length; m++) {
      vectors[2 * m] = surface.re(sides[m], m);
      vectors[2 * m + 1] = surface.im(sides[m], m);
    }
  }
}
