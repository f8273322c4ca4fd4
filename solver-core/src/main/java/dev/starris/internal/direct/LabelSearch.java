package dev.starris.internal.direct;

import dev.starris.internal.linalg.Vectors;
import dev.starris.internal.optim.SphereDescent;
import java.util.Arrays;

/**
 * A local search over the elements' labels, with the phases re-optimised after each change. The
 * slope tells which elements gain most from a change, so a round costs a fixed number of descents
 * at any M.
 */
final class LabelSearch {
  /** So many elements of each label are tried alone and in swaps. */
  private static final int SHORTLIST = 5;

  /** So many of those changes, the best before any descent, get a descent. */
  private static final int TRIALS = 10;

  private static final int MAX_ROUNDS = 100;
  private static final double LEAST_GAIN = 1e-4;
  private static final int NOBODY = -1;

  private final Descent descent;
  private final LabelledLayout layout;
  private final int[] labels;
  private final double[] trial;
  private final double[] gradient;

  /** Each element's best phasor under its other label. */
  private final double[] changed;

  private final double[] gains;
  private final int[][] moves = new int[(SHORTLIST + 1) * (SHORTLIST + 1)][2];
  private final double[] promise = new double[moves.length];
  private double value;

  LabelSearch(Descent descent, LabelledLayout layout) {
    this.descent = descent;
    this.layout = layout;
    labels = layout.labels();
    trial = descent.newPoint(layout);
    gradient = new double[trial.length];
    changed = new double[trial.length];
    gains = new double[labels.length];
  }

  /** Improves labels and vectors in place, and returns the value reached. */
  double improve(double[] unit) {
    value = descent.approach(layout, unit);
    for (int round = 0; round < MAX_ROUNDS && value < Double.POSITIVE_INFINITY; round++) {
      int[] byGain = rankElements(unit);
      if (!changeMany(unit, byGain) && !changeFew(unit, byGain)) {
        break;
      }
    }
    return value;
  }

  /** Orders the elements by what a change of label gains to first order. */
  private int[] rankElements(double[] unit) {
    descent.evaluate(layout, unit, gradient);
    Arrays.setAll(labels, m -> 1 - labels[m]);
    layout.pullBack(unit, descent.slope, changed);
    Arrays.setAll(labels, m -> 1 - labels[m]);
    for (int m = 0; m < labels.length; m++) {
      double offered =
          Math.sqrt(changed[2 * m] * changed[2 * m] + changed[2 * m + 1] * changed[2 * m + 1]);
      gains[m] = offered + gradient[2 * m] * unit[2 * m] + gradient[2 * m + 1] * unit[2 * m + 1];
    }
    Vectors.scale(changed, -1, changed.length);
    SphereDescent.normalize(changed, labels.length, 2);
    return Ranking.descending(gains, labels.length);
  }

  /** Changes all elements that gain, or failing that the better half, and so on. */
  private boolean changeMany(double[] unit, int[] byGain) {
    int count = 0;
    while (count < byGain.length && gains[byGain[count]] > 0) {
      count++;
    }
    for (; count > 2; count /= 2) {
      if (accepts(unit, byGain, count)) {
        return true;
      }
    }
    return false;
  }

  private boolean changeFew(double[] unit, int[] byGain) {
    int count = 0;
    int[] seconds = shortlist(byGain, 1);
    for (int first : shortlist(byGain, 0)) {
      for (int second : seconds) {
        if (first != second) {
          moves[count][0] = first;
          moves[count][1] = second;
          change(unit, moves[count], 2);
          promise[count] = -descent.evaluate(layout, trial, gradient);
          flip(moves[count++], 2);
        }
      }
    }
    int[] order = Ranking.descending(promise, count);
    for (int rank = 0; rank < Math.min(count, TRIALS); rank++) {
      if (accepts(unit, moves[order[rank]], 2)) {
        return true;
      }
    }
    return false;
  }

  /**
   * The most promising elements with a label, after {@link #NOBODY}, which makes a swap a single
   * move.
   */
  private int[] shortlist(int[] byGain, int label) {
    int[] list = new int[SHORTLIST + 1];
    list[0] = NOBODY;
    int count = 1;
    for (int rank = 0; rank < byGain.length && count < list.length; rank++) {
      if (labels[byGain[rank]] == label) {
        list[count++] = byGain[rank];
      }
    }
    return Arrays.copyOf(list, count);
  }

  /** Keeps the change if it pays after a descent. */
  private boolean accepts(double[] unit, int[] elements, int count) {
    change(unit, elements, count);
    double reached = descent.approach(layout, trial);
    if (!(reached < value - LEAST_GAIN)) {
      flip(elements, count);
      return false;
    }
    value = reached;
    System.arraycopy(trial, 0, unit, 0, trial.length);
    return true;
  }

  private void change(double[] unit, int[] elements, int count) {
    System.arraycopy(unit, 0, trial, 0, trial.length);
    for (int i = 0; i < count; i++) {
      if (elements[i] != NOBODY) {
        System.arraycopy(changed, 2 * elements[i], trial, 2 * elements[i], 2);
      }
    }
    flip(elements, count);
  }

  private void flip(int[] elements, int count) {
    for (int i = 0; i < count; i++) {
      if (elements[i] != NOBODY) {
        labels[elements[i]] ^= 1;
      }
    }
  }
}
