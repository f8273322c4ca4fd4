package dev.starris;

/**
 * The state after one subproblem of Algorithm 1 or 2.
 *
 * @param outer the outer round, from 1
 * @param inner the subproblem within that round, from 1
 * @param powerWatts the power of the relaxed beamformers
 * @param objectiveWatts that power plus the penalties
 * @param violation the largest distance from rank one or, under MS, from a binary amplitude
 */
public record Iteration(
    int outer, int inner, double powerWatts, double objectiveWatts, double violation) {}
