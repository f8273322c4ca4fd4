package dev.starris.internal.direct;

import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.cascade.Shape;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;

/**
 * Brings a surface onto quantised phases. It rounds the surface at several common turns, searches
 * on from each, and optimises the amplitudes and the objective's own variables in between.
 */
final class Quantiser {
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

  Quantiser(Cascade cascade, Descent descent, Surface surface) {
    this.descent = descent;
    this.surface = surface;
    int elements = cascade.shape.elements();
    grid = new PhaseGrid(elements, surface);
    tabuSearch = new TabuSearch(cascade, descent.objective, surface, grid);
    coefficients = new Coefficients(elements);
    patience = patience(cascade.shape, surface);
  }

  /**
   * Local optima multiply with the users and the elements. They matter less where fine phases or
   * free amplitudes smooth the way between them.
   */
  private static int patience(Shape shape, Surface surface) {
    int rugged = Math.min(shape.elements() * shape.users() * shape.users() / 4, MAX_PATIENCE);
    boolean smooth = surface.scheme() == Scheme.ES || !isCoarse(surface);
    return smooth ? rugged / 8 : rugged;
  }

  /** With so few bits the best surface may lie far from the continuous optimum. */
  static boolean isCoarse(Surface surface) {
    return surface.phaseBits().orElse(Integer.MAX_VALUE) <= 2;
  }

  Candidate search(Candidate continuous, int roundings) {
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

  /** Optimises all that is not on the grid, and returns the value. */
  private double optimizeContinuous() {
    grid.write(coefficients);
    Layout layout =
        hasAmplitudes()
            ? grid.layout(surface.scheme() == Scheme.UES)
            : new FixedCoefficients(coefficients);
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
    return surface.scheme() == Scheme.ES || surface.scheme() == Scheme.UES;
  }
}
