package dev.starris.model;

/**
 * What makes a surface active.
 *
 * @param powerWatts the most that the surface may send, its noise included
 * @param noiseWatts what each element adds to the signal before it is amplified
 */
public record Amplifier(double powerWatts, double noiseWatts) {
  public Amplifier {
    Require.that(
        powerWatts >= Demand.MIN_BUDGET_WATTS && powerWatts <= Demand.MAX_BUDGET_WATTS,
        "an active surface's budget must be from 1e-15 to 1e9 W (-120 to 120 dBm)",
        powerWatts);
    Require.watts("an active element's noise", noiseWatts);
  }
}
