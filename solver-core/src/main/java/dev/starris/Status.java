package dev.starris;

/** How a solve ended. */
public enum Status {
  /** A valid design. */
  SOLVED,
  /** A valid design, but the paper's algorithm ran out of rounds before it converged. */
  ITERATION_LIMIT,
  /** It was shown that no design exists. */
  INFEASIBLE,
  /** No design was found, though one may exist. */
  FAILED
}
