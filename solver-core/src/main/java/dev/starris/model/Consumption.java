package dev.starris.model;

/**
 * What the system draws beside the power that it sends. The quantity {@code consumed} is power /
 * amplifierEfficiency + fixedWatts + M × perElementWatts.
 */
public record Consumption(double amplifierEfficiency, double fixedWatts, double perElementWatts) {
  public Consumption {
    Require.that(
        amplifierEfficiency > 0 && amplifierEfficiency <= 1,
        "the amplifier's efficiency must be above 0 and at most 1",
        amplifierEfficiency);
    Require.watts("the fixed consumption", fixedWatts);
    Require.watts("an element's consumption", perElementWatts);
  }
}
