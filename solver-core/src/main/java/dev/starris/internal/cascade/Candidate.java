package dev.starris.internal.cascade;

import dev.starris.internal.linalg.Matrix;

/**
 * A surface with beamformers that meet the targets, in the cascade's units. Nobody changes its
 * parts.
 *
 * @param beams the w_j^H as rows
 * @param power +∞ if no beamformers were found
 */
public record Candidate(Coefficients coefficients, Matrix beams, double power) {
  public boolean feasible() {
    return power < Double.POSITIVE_INFINITY;
  }

  /** The one with less power; this one in a tie. */
  public Candidate orBetter(Candidate other) {
    return other.power < power ? other : this;
  }
}
