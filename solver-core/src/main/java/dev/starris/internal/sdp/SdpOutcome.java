package dev.starris.internal.sdp;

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
    double gap) {}
