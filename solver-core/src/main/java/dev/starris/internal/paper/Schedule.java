package dev.starris.internal.paper;

/** The parameters of Algorithms 1 and 2. Penalties are relative to the power at a round's start. */
public record Schedule(
    double rankPenalty,
    double rankPenaltyGrowth,
    double binaryPenalty,
    double binaryPenaltyGrowth,
    double innerTolerance,
    double violationTolerance,
    int maxInnerIterations,
    int maxOuterIterations) {}
