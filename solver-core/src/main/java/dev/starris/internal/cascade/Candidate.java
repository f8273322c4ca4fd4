package dev.starris.internal.cascade;

import dev.starris.internal.linalg.Matrix;
import java.util.List;

/**
 * A surface with its beamformers, in the cascade's units. Nobody changes its parts.
 *
 * @param beams the w_j^H as rows
 * @param decodingOrder the users under NOMA, the first decoded first; otherwise empty
 * @param variables the objective function's own, from which a search can go on
 * @param power +∞ if no beamformers were found
 * @param cost what the search lowers: the power, or the inverse of an SINR or of a rate
 */
@SuppressWarnings("ArrayRecordComponent") // Candidates are never compared by equality.
public record Candidate(
    Coefficients coefficients,
    Matrix beams,
    List<Integer> decodingOrder,
    double[] variables,
    double power,
    double cost) {
  /** The design that sends nothing. It is valid under a budget, and worse than any other. */
  public static Candidate silent(Coefficients surface, Shape shape, double[] variables) {
    return new Candidate(surface, shape.newBeams(), List.of(), variables, 0, Double.MAX_VALUE);
  }

  public boolean feasible() {
    return cost < Double.POSITIVE_INFINITY;
  }

  /** The one with the lower cost; this one in a tie. */
  public Candidate orBetter(Candidate other) {
    return other.cost < cost ? other : this;
  }
}
