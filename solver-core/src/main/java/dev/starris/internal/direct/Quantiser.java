package dev.starris.internal.direct;

import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.cascade.Shape;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;

/**
 * Brings a surface onto quantised phases. It rounds the surface at several common turns, searches
 * on from each, and optimises the amplitudes in between where the scheme has any.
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

  Candidate search(Coefficients continuous, int roundings) {
    Candidate best = searchFrom(continuous, 0, 0);
    for (int i = 1; i < roundings; i++) {
      best = best.orBetter(searchFrom(continuous, (double) i / roundings, i * GOLDEN_RATIO % 1));
    }
    return best;
  }

  private Candidate searchFrom(
      Coefficients continuous, double transmittedTurn, double reflectedTurn) {
    grid.round(continuous, transmittedTurn, reflectedTurn);
    descent.objective.restart();
    if (surface.scheme() == Scheme.ES || surface.scheme() == Scheme.UES) {
      for (int round = 0; round < MAX_ROUNDS; round++) {
        double before = optimizeAmplitudes();
        if (!(tabuSearch.improve(round == 0 ? patience : 0) < before - LEAST_GAIN)) {
          break;
        }
      }
    } else {
      tabuSearch.improve(patience);
    }
    return descent.candidate(grid.layout(false), grid.amplitudes);
  }

  /** Returns the value. */
  private double optimizeAmplitudes() {
    Layout layout = grid.layout(surface.scheme() == Scheme.UES);
    double[] unit = new double[2 * layout.vectors()];
    layout.read(grid.write(coefficients), unit);
    Candidate optimum = descent.finish(layout, unit);
    grid.takeAmplitudes(optimum.coefficients());
    return StrictMath.log(optimum.power());
  }
}
