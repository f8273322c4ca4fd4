package dev.starris.internal.sdp.problem;

/** How an SDP solve ended. "Primal" is the minimisation over X of {@link SdpProblem}. */
public enum SdpStatus {
  /** All residuals are within the tolerance. */
  OPTIMAL,
  /** Progress ended with the residuals within the relaxed tolerance. */
  ALMOST_OPTIMAL,
  /** No X meets the constraints; y and Z are a ray that shows it. */
  PRIMAL_INFEASIBLE,
  /** The dual has no feasible point; X is a ray along which the objective falls without end. */
  DUAL_INFEASIBLE,
  /** The iterations ran out far from a solution. */
  ITERATION_LIMIT,
  /** Rounding errors ended the progress far from a solution. */
  STALLED;

  public boolean isInfeasible() {
    return this == PRIMAL_INFEASIBLE || this == DUAL_INFEASIBLE;
  }

  public boolean hasSolution() {
    return this == OPTIMAL || this == ALMOST_OPTIMAL;
  }
}
