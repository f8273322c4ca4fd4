package dev.starris.internal.direct;

import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.objective.Focus;
import dev.starris.internal.surface.FreeSplits;
import dev.starris.internal.surface.Layout;
import dev.starris.model.Surface;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Descends roughly from many starts within one scheme, and keeps the best. */
final class MultiStart {
  /** A challenger that seems to end so far above the best point is given up. */
  private static final double HOPELESS = 3e-3;

  private final Descent descent;
  private final Layout layout;

  private final @Nullable LabelSearch labelSearch;
  private final int[] labels;
  private final int[] bestLabels;
  private final double[] unit;
  private final double[] best;
  private final @Nullable Leaders leaders;
  private double bestValue = Double.NaN;
  private double worstValue = Double.NEGATIVE_INFINITY;

  MultiStart(Cascade cascade, Descent descent, Surface surface) {
    this.descent = descent;
    layout = Layout.of(surface, cascade.elements(), cascade.shape::conventionalSide);
    labels = layout.labels();
    labelSearch = labels.length == 0 ? null : new LabelSearch(cascade, descent, layout);
    leaders = cascade.shape.manyBeams() && layout instanceof FreeSplits ? new Leaders() : null;
    bestLabels = labels.clone();
    unit = descent.newPoint(layout);
    best = unit.clone();
  }

  boolean hasLabels() {
    return labelSearch != null;
  }

  /** The scheme's surface nearest to the given one, with no descent. */
  Candidate project(Coefficients surface, Focus focus) {
    read(surface);
    descent.startVariables(layout, unit, focus);
    return descent.candidate(layout, unit);
  }

  /** The value of the scheme's surface nearest to the given one, with no descent. */
  double valueAt(Coefficients surface, Focus focus) {
    read(surface);
    descent.startVariables(layout, unit, focus);
    descent.objective.restart();
    return descent.value(layout, unit);
  }

  /** Whether this start led to the best point so far. */
  boolean tryFrom(Coefficients start, Focus focus) {
    read(start);
    descent.startVariables(layout, unit, focus);
    descent.fitSurface(layout, unit);
    return descend();
  }

  /** The same for a surface that already suits the focus. */
  void tryFromFitted(Coefficients start, Focus focus) {
    read(start);
    descent.startVariables(layout, unit, focus);
    descend();
  }

  void tryFrom(Coefficients start, double[] variables) {
    read(start);
    descent.setVariables(layout, unit, variables);
    descend();
  }

  /** Whether all starts so far have led to one value. */
  boolean startsAgree() {
    return worstValue - bestValue < Descent.SAME_VALUE;
  }

  /** The objective's own variables at the best start so far. */
  double[] bestVariables() {
    return descent.variablesOf(layout, best);
  }

  /** Tries the best point with other variables, and returns by how much that ends above it. */
  double tryBestWith(double[] variables) {
    double before = bestValue;
    loadBest();
    descent.setVariables(layout, unit, variables);
    return descend(Descent.ROUGH, Double.POSITIVE_INFINITY) - before;
  }

  /** Evaluates the objective at the best point, so that it can be asked about that. */
  void visitBest() {
    loadBest();
    descent.value(layout, unit);
  }

  private void loadBest() {
    System.arraycopy(best, 0, unit, 0, unit.length);
    System.arraycopy(bestLabels, 0, labels, 0, labels.length);
  }

  /** Descends with care, but gives up as soon as the start seems to end above the best. */
  void challenge(Coefficients start, Focus focus) {
    read(start);
    descent.startVariables(layout, unit, focus);
    descend(Descent.CAREFUL, bestValue + HOPELESS);
  }

  /** The users' channels at the best point so far. */
  Matrix bestChannels() {
    Coefficients surface = new Coefficients(descent.paths.elements());
    loadBest();
    layout.expand(unit, surface);
    return descent.paths.channels(surface, descent.paths.newChannels());
  }

  /** NaN before the first start. */
  double bestValue() {
    return bestValue;
  }

  /** Whether the descent led to the best point so far. */
  private boolean descend() {
    double before = bestValue;
    return !(descend(Descent.ROUGH, Double.POSITIVE_INFINITY) >= before);
  }

  private double descend(double tolerance, double wanted) {
    descent.objective.restart();
    double value =
        labelSearch == null
            ? descent.approach(layout, unit, tolerance, wanted)
            : labelSearch.improve(unit);
    if (leaders != null) {
      leaders.offer(value, unit);
    }
    worstValue = Math.max(worstValue, value);
    if (!(value >= bestValue)) {
      bestValue = value;
      System.arraycopy(unit, 0, best, 0, unit.length);
      System.arraycopy(labels, 0, bestLabels, 0, labels.length);
    }
    return value;
  }

  /** The best of at least one start. The next start begins a new search. */
  Winner conclude() {
    Winner winner = new Winner();
    bestValue = Double.NaN;
    worstValue = Double.NEGATIVE_INFINITY;
    if (labelSearch != null) {
      labelSearch.restart();
    }
    return winner;
  }

  /** A search's best point, which is near an optimum. It outlasts later searches. */
  final class Winner {
    final double value = bestValue;

    /** Empty unless mode switching can start from them. */
    final List<Leaders.Leader> ranking = leaders == null ? List.of() : leaders.conclude();

    private final double[] point = best.clone();
    private final int[] pointLabels = bestLabels.clone();
    private @Nullable Candidate finished;

    /** Makes this point a start of another scheme's search. */
    void lendTo(MultiStart other) {
      Coefficients surface = new Coefficients(descent.paths.elements());
      System.arraycopy(pointLabels, 0, labels, 0, labels.length);
      layout.expand(point, surface);
      other.tryFrom(surface, descent.variablesOf(layout, point));
    }

    /** The optimum itself. */
    Candidate finish() {
      if (finished == null) {
        System.arraycopy(pointLabels, 0, labels, 0, labels.length);
        descent.objective.restart();
        finished = descent.finish(layout, point.clone());
      }
      return finished;
    }
  }

  private void read(Coefficients surface) {
    layout.relabel(surface);
    layout.read(surface, unit);
  }
}
