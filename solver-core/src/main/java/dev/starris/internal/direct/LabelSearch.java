package dev.starris.internal.direct;

import dev.starris.internal.cascade.Paths;
import dev.starris.internal.linalg.Vectors;
import dev.starris.internal.optim.Ranking;
import dev.starris.internal.optim.SphereDescent;
import dev.starris.internal.surface.Layout;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * A local search over the elements' labels, with the phases re-optimised after each change. The
 * slope tells which elements gain most from a change, so a round costs a fixed number of descents
 * at any M.
 */
public final class LabelSearch {
  /** So many elements of each label are tried alone and in swaps. */
  private static final int SHORTLIST = 5;

  /** For each label, a small change takes one element of its shortlist or none. */
  private static final int CHOICES = SHORTLIST + 1;

  /** So many of those changes, the best before any descent, get a descent. */
  private static final int TRIALS = 6;

  /** A large change stops growing after so many steps without a new best. */
  private static final int PATIENCE = 4;

  /** Each of its steps adds this share of its size, and at least one element. */
  private static final double GROWTH = 1.0 / 16;

  private static final int MAX_ROUNDS = 100;
  private static final double LEAST_GAIN = 1e-4;

  private final Descent descent;
  private final Layout layout;
  private final LabelPreview preview;
  private final int[] labels;
  private final double[] trial;
  private final double[] gradient;

  /** The point with each element's best phasor under its other label. */
  private final double[] changed;

  private final double[] gains;

  /** By label: its elements, the most promising first, and how many there are. */
  private final int[][] queues;

  private final int[] lengths = new int[2];
  private final double[] previews = new double[CHOICES * CHOICES];

  /** By the hash of their labels: the values of the points from which a search has gone on. */
  private final Map<Integer, Double> visited = new HashMap<>();

  private double value;

  public LabelSearch(Paths.Separable paths, Descent descent, Layout layout) {
    this.descent = descent;
    this.layout = layout;
    preview = new LabelPreview(paths, descent, layout);
    labels = layout.labels();
    trial = descent.newPoint(layout);
    gradient = new double[trial.length];
    changed = new double[trial.length];
    gains = new double[labels.length];
    queues = new int[2][labels.length];
  }

  /** Forgets where earlier searches have been. */
  public void restart() {
    visited.clear();
  }

  /**
   * Improves labels and vectors in place, and returns the value reached. It ends early where it
   * meets the path of an earlier search.
   */
  public double improve(double[] unit) {
    value = descent.approach(layout, unit);
    for (int round = 0; round < MAX_ROUNDS && value < Double.POSITIVE_INFINITY; round++) {
      Double before = visited.put(Arrays.hashCode(labels), value);
      if (before != null && Math.abs(before - value) < Descent.SAME_VALUE) {
        break;
      }
      int gaining = rankElements(unit);
      preview.load(unit, changed);
      if (!(gaining > 2 && changeMany(unit)) && !changeFew(unit)) {
        break;
      }
    }
    return value;
  }

  /** Queues the elements by what a change of label gains to first order; counts those that gain. */
  private int rankElements(double[] unit) {
    descent.evaluate(layout, unit, gradient);
    layout.flipAll();
    layout.pullBack(unit, descent.slope, changed);
    layout.flipAll();
    int gaining = 0;
    for (int m = 0; m < labels.length; m++) {
      double offered =
          Math.sqrt(changed[2 * m] * changed[2 * m] + changed[2 * m + 1] * changed[2 * m + 1]);
      gains[m] = offered + gradient[2 * m] * unit[2 * m] + gradient[2 * m + 1] * unit[2 * m + 1];
      gaining += gains[m] > 0 ? 1 : 0;
    }
    int phasors = 2 * labels.length;
    Vectors.scale(changed, -1, phasors);
    SphereDescent.normalize(changed, labels.length, 2);
    System.arraycopy(unit, phasors, changed, phasors, unit.length - phasors);
    Arrays.fill(lengths, 0);
    for (int m : Ranking.descending(gains, labels.length)) {
      queues[labels[m]][lengths[labels[m]]++] = m;
    }
    return gaining;
  }

  /**
   * Changes the heads of both queues. Those grow step by step, on whichever label leaves the lower
   * value, as changing all elements that gain would overshoot the balance between the users.
   */
  private boolean changeMany(double[] unit) {
    preview.reset();
    int[] taken = new int[2];
    int[] best = new int[2];
    double least = Double.POSITIVE_INFINITY;
    for (int idle = 0; idle < PATIENCE; idle++) {
      int step = 1 + (int) (GROWTH * (taken[0] + taken[1]));
      double first = valueOfStep(0, taken[0], step);
      double second = valueOfStep(1, taken[1], step);
      int label = second < first ? 1 : 0;
      int end = Math.min(taken[label] + step, lengths[label]);
      preview.keep(queues[label], taken[label], end);
      taken[label] = end;
      if (Math.min(first, second) < least) {
        least = Math.min(first, second);
        System.arraycopy(taken, 0, best, 0, 2);
        idle = -1;
      }
    }
    return best[0] + best[1] > 2 && accepts(unit, 0, best[0], 0, best[1]);
  }

  private double valueOfStep(int label, int from, int step) {
    return from < lengths[label]
        ? preview.valueWith(queues[label], from, Math.min(from + step, lengths[label]))
        : Double.POSITIVE_INFINITY;
  }

  /** Moves one element or swaps two. Choice i > 0 takes a queue's i-th element, and 0 none. */
  private boolean changeFew(double[] unit) {
    Arrays.fill(previews, Double.POSITIVE_INFINITY);
    for (int i = 0; i <= Math.min(SHORTLIST, lengths[0]); i++) {
      preview.reset();
      preview.keep(queues[0], Math.max(0, i - 1), i);
      for (int j = i == 0 ? 1 : 0; j <= Math.min(SHORTLIST, lengths[1]); j++) {
        previews[i * CHOICES + j] = preview.valueWith(queues[1], Math.max(0, j - 1), j);
      }
    }
    for (int trials = 0; trials < TRIALS; trials++) {
      int move = Ranking.least(previews);
      if (previews[move] == Double.POSITIVE_INFINITY) {
        break;
      }
      previews[move] = Double.POSITIVE_INFINITY;
      int i = move / CHOICES;
      int j = move % CHOICES;
      if (accepts(unit, Math.max(0, i - 1), i, Math.max(0, j - 1), j)) {
        return true;
      }
    }
    return false;
  }

  /** Changes a range of each queue, and keeps that if it pays after a descent. */
  private boolean accepts(double[] unit, int firstFrom, int firstTo, int secondFrom, int secondTo) {
    System.arraycopy(unit, 0, trial, 0, trial.length);
    flip(queues[0], firstFrom, firstTo);
    flip(queues[1], secondFrom, secondTo);
    double reached = descent.approach(layout, trial, value - LEAST_GAIN);
    if (!(reached < value - LEAST_GAIN)) {
      flip(queues[0], firstFrom, firstTo);
      flip(queues[1], secondFrom, secondTo);
      return false;
    }
    value = reached;
    System.arraycopy(trial, 0, unit, 0, trial.length);
    return true;
  }

  private void flip(int[] queue, int from, int to) {
    for (int i = from; i < to; i++) {
      labels[queue[i]] ^= 1;
      System.arraycopy(changed, 2 * queue[i], trial, 2 * queue[i], 2);
    }
  }
}
