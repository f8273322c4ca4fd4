package dev.starris.internal.sdp.problem;

/** How a solve ended, and the best point or the ray that it found. */
public record SdpSolution(SdpOutcome outcome, SdpPoint point) {}
