package dev.starris.internal.surface;

import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.optim.Ranking;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Each element serves one side, its label: mode switching, conventional surfaces and one slot of
 * TS.
 */
public final class SwitchedModes implements Layout {
  private final int[] sides;
  private final int[] labels;

  /** With sides that the search chooses. */
  public SwitchedModes(int elements) {
    this(new int[elements], true);
  }

  private SwitchedModes(int[] sides, boolean free) {
    this.sides = sides;
    labels = free ? sides : new int[0];
  }

  static SwitchedModes fixed(int elements, IntUnaryOperator side) {
    return new SwitchedModes(IntStream.range(0, elements).map(side).toArray(), false);
  }

  @Override
  public int vectors() {
    return sides.length;
  }

  @Override
  public int[] labels() {
    return labels;
  }

  /** Each side keeps its share of the energy, in the elements that lean most towards it. */
  @Override
  public void relabel(Coefficients surface) {
    if (labels.length == 0) {
      return;
    }
    double[] leaning = new double[sides.length];
    double total = 0;
    for (int m = 0; m < sides.length; m++) {
      double energy = surface.energy(0, m) + surface.energy(1, m);
      leaning[m] = energy > 0 ? surface.energy(0, m) / energy : 0.5;
      total += leaning[m];
    }
    // Each side gets an element, unless the surface has already given them all to one.
    long transmitting =
        sides.length == 1 || total % sides.length == 0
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
