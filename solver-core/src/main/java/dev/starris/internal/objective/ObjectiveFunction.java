package dev.starris.internal.objective;

import dev.starris.internal.beams.Precision;
import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.linalg.Matrix;

/**
 * Judges the users' channels h_k, a row each with noise 1, by what the best beams achieve over
 * them. It knows nothing of surfaces, so it works with every scheme.
 */
public interface ObjectiveFunction {
  /**
   * The logarithm of a cost, and its slope ∂/∂Re h + j ∂/∂Im h. It is +∞ where there is no design,
   * and the slope then means nothing.
   */
  double evaluate(Matrix h, Precision precision, Matrix slope);

  /** The surface that gives these channels, with its beams. */
  Candidate complete(Coefficients surface, Matrix h);

  /** Whether the value has kinks that {@link Precision#smoothing} rounds off. */
  boolean hasKinks();

  /** Begins a new search, so that no result depends on the warm starts of an earlier one. */
  void restart();

  /** Makes a function that finds only locally optimal beams try these too, at the next call. */
  default void suggest(Matrix beams) {}
}
