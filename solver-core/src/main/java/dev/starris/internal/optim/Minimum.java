package dev.starris.internal.optim;

/** Where a descent ended, and why. */
public record Minimum(Status status, double value, int iterations) {
  /** Why a descent ended. */
  public enum Status {
    /** The next step promised less than the tolerance. */
    CONVERGED,
    /** No step along the direction went down, as happens at a kink or from rounding errors. */
    STALLED,
    /** The wanted value seemed out of reach. */
    GAVE_UP,
    /** The iterations ran out. */
    ITERATION_LIMIT,
    /** The function is not finite at the start. */
    OUTSIDE_DOMAIN
  }
}
