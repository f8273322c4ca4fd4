package dev.starris.internal.direct;

import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.objective.Focus;
import dev.starris.internal.surface.Layout;
import dev.starris.model.Surface;
import org.jspecify.annotations.Nullable;

/** Descends roughly from many starts within one scheme, and keeps the best. */
final class MultiStart {
  private final Descent descent;
  private final Layout layout;

  private final @Nullable LabelSearch labelSearch;
  private final int[] labels;
  private final int[] bestLabels;
  private final double[] unit;
  private final double[] best;
  private double bestValue = Double.NaN;
  private double worstValue = Double.NEGATIVE_INFINITY;

  MultiStart(Cascade cascade, Descent descent, Surface surface) {
    this.descent = descent;
    layout = Layout.of(surface, cascade.elements(), cascade.shape::conventionalSide);
    labels = layout.labels();
    labelSearch = labels.length == 0 ? null : new LabelSearch(cascade, descent, layout);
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

  private boolean descend() {
    descent.objective.restart();
    double value = labelSearch == null ? descent.approach(layout, unit) : labelSearch.improve(unit);
    worstValue = Math.max(worstValue, value);
    boolean better = !(value >= bestValue);
    if (better) {
      bestValue = value;
      System.arraycopy(unit, 0, best, 0, unit.length);
      System.arraycopy(labels, 0, bestLabels, 0, labels.length);
    }
    return better;
  }

  /** The best of at least one start. The next start begins a new search. */
  Winner conclude() {
    bestValue = Double.NaN;
    worstValue = Double.NEGATIVE_INFINITY;
    if (labelSearch != null) {
      labelSearch.restart();
    }
    return new Winner();
  }

  /** A search's best point, which is near an optimum. It outlasts later searches. */
  final class Winner {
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
