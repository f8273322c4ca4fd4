package dev.starris;

import dev.starris.model.Design;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A solve's outcome before its design is checked.
 *
 * @param shortfall why the paper's algorithm did not converge, if it did not
 */
record Attempt(
    Optional<Design> design,
    OptionalDouble unrefinedPowerWatts,
    OptionalDouble lowerBoundWatts,
    int sdpSolves,
    Optional<String> shortfall) {
  static Attempt withoutDesign(int sdpSolves) {
    return new Attempt(
        Optional.empty(),
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        sdpSolves,
        Optional.empty());
  }
}
