package dev.starris.internal.objective;

import dev.starris.internal.beams.Precision;
import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.linalg.Matrix;
import java.util.List;
import java.util.Optional;

/**
 * Judges the users' channels h_k, a row each with noise 1, by what beams achieve over them. It
 * knows nothing of surfaces, so it works with every scheme.
 *
 * <p>Where the best beams have no closed form, a function has variables of its own, such as the
 * users' powers. The search moves them together with the surface.
 */
public interface ObjectiveFunction {
  /**
   * The logarithm of a cost, with its slope ∂/∂Re h + j ∂/∂Im h and its slope in the variables. It
   * is +∞ where there is no design, and the slopes then mean nothing.
   */
  double evaluate(
      Matrix h, double[] variables, Precision precision, Matrix slope, double[] variableSlope);

  /** The surface that gives these channels, with its beams. */
  Candidate complete(Coefficients surface, Matrix h, double[] variables);

  /** The number of its own variables. They should be of order 1. */
  default int variables() {
    return 0;
  }

  /**
   * Multiplies its variables' part of a vector, from this index on, by a guess at their inverse
   * curvature near the last point.
   */
  default void precondition(double[] vector, int first) {}

  /** Writes variables to start from. */
  default void start(Focus focus, Matrix h, double[] variables) {}

  /** The starts worth trying beside those for everyone, given the best variables so far. */
  default List<Focus> alternatives(double[] variables) {
    return List.of();
  }

  /** Present if the function's variables decide which users are served. */
  default Optional<Admission> admission() {
    return Optional.empty();
  }

  /** Whether the value has kinks that {@link Precision#smoothing} rounds off. */
  default boolean hasKinks() {
    return false;
  }

  /** Begins a new search, so that no result depends on the warm starts of an earlier one. */
  default void restart() {}

  /** Makes a function that finds only locally optimal beams try these too, at the next call. */
  default void suggest(Matrix beams) {}
}
