package dev.starris.internal.paper;

/** The parameters of Algorithms 1 and 2. The penalties are in the run's {@link Units}. */
public record Schedule(
    double rankPenalty,
    double rankPenaltyGrowth,
    double binaryPenalty,
    double binaryPenaltyGrowth,
    double innerTolerance,
    double violationTolerance,
    int maxInnerIterations,
    int maxOuterIterations) {}
