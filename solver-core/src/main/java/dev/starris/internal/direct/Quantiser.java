package dev.starris.internal.direct;

import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.cascade.Paths;
import dev.starris.internal.surface.FixedCoefficients;
import dev.starris.internal.surface.Layout;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;

/**
 * Brings a surface onto quantised phases. It rounds the surface at several common turns, searches
 * on from each, and optimises the amplitudes and the objective's own variables in between.
 */
public final class Quantiser {
  private static final int MAX_ROUNDS = 30;
  private static final int MAX_PATIENCE = 500;
  private static final double LEAST_GAIN = 1e-4;

  /** Spreads the two sides' turns evenly over the square. */
  private static final double GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

  private final Descent descent;
  private final Surface surface;
  private final PhaseGrid grid;
  private final TabuSearch tabuSearch;
  private final Coefficients coefficients;
  private final int patience;
  private double[] variables = {};

  public Quantiser(Paths.Separable paths, Descent descent, Surface surface) {
    this.descent = descent;
    this.surface = surface;
    int elements = paths.elements();
    grid = new PhaseGrid(elements, surface);
    tabuSearch = new TabuSearch(paths, descent.objective, surface, grid);
    coefficients = new Coefficients(elements);
    patience = patience(elements, paths.newChannels().rows(), surface);
  }

  /**
   * Local optima multiply with the users and the elements. They matter less where fine phases or
   * free amplitudes smooth the way between them.
   */
  private static int patience(int elements, int users, Surface surface) {
    int rugged = Math.min(elements * users * users / 4, MAX_PATIENCE);
    boolean smooth = surface.scheme() == Scheme.ES || !isCoarse(surface);
    return smooth ? rugged / 8 : rugged;
  }

  /** With so few bits the best surface may lie far from the continuous optimum. */
  static boolean isCoarse(Surface surface) {
    return surface.phaseBits().orElse(Integer.MAX_VALUE) <= 2;
  }

  public Candidate search(Candidate continuous, int roundings) {
    Candidate best = searchFrom(continuous, 0, 0);
    for (int i = 1; i < roundings; i++) {
      best = best.orBetter(searchFrom(continuous, (double) i / roundings, i * GOLDEN_RATIO % 1));
    }
    return best;
  }

  private Candidate searchFrom(Candidate continuous, double transmittedTurn, double reflectedTurn) {
    grid.round(continuous.coefficients(), transmittedTurn, reflectedTurn);
    variables = continuous.variables();
    descent.objective.restart();
    if (hasAmplitudes() || variables.length > 0) {
      for (int round = 0; round < MAX_ROUNDS; round++) {
        double before = optimizeContinuous();
        if (!(tabuSearch.improve(variables, round == 0 ? patience : 0) < before - LEAST_GAIN)) {
          break;
        }
      }
    } else {
      tabuSearch.improve(variables, patience);
    }
    Layout fixed = new FixedCoefficients(grid.write(coefficients));
    return descent.candidate(fixed, variables);
  }

  /** What stays free of a surface on the grid. The layout lasts until the next search. */
  public Layout freeAround(Coefficients onGrid) {
    grid.round(onGrid, 0, 0);
    return freeOnGrid();
  }

  private Layout freeOnGrid() {
    grid.write(coefficients);
    return hasAmplitudes()
        ? grid.layout(surface.scheme() == Scheme.UES)
        : new FixedCoefficients(coefficients);
  }

  /** Optimises all that is not on the grid, and returns the value. */
  private double optimizeContinuous() {
    Layout layout = freeOnGrid();
    double[] point = descent.newPoint(layout);
    layout.read(coefficients, point);
    descent.setVariables(layout, point, variables);
    Candidate optimum = descent.finish(layout, point);
    if (hasAmplitudes()) {
      grid.takeAmplitudes(optimum.coefficients());
    }
    variables = optimum.variables();
    return StrictMath.log(optimum.cost());
  }

  private boolean hasAmplitudes() {
    return (surface.scheme() == Scheme.ES || surface.scheme() == Scheme.UES)
        && surface.split().isEmpty();
  }
}
