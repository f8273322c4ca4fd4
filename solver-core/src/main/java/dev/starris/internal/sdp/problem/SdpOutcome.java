package dev.starris.internal.sdp.problem;

/**
 * The end of a solve. The residuals and the gap are relative, and refer to the equilibrated problem
 * where there is one.
 */
public record SdpOutcome(
    SdpStatus status,
    int iterations,
    double primalObjective,
    double dualObjective,
    double primalResidual,
    double dualResidual,
    double gap) {
  /** The worst of the residuals and the gap. */
  public double error() {
    return Math.max(gap, Math.max(primalResidual, dualResidual));
  }

  public SdpOutcome withIterations(int count) {
    return new SdpOutcome(
        status, count, primalObjective, dualObjective, primalResidual, dualResidual, gap);
  }
}
