package dev.starris;

import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Design;
import dev.starris.model.DesignCheck;
import dev.starris.model.Surface;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * A solve's outcome before its designs are checked.
 *
 * @param published the design of Algorithms 1 to 3
 * @param searched the design of the direct method
 * @param shortfall why the paper's algorithm did not converge, if it did not
 */
record Attempt(
    Optional<Design> published,
    Optional<Design> searched,
    OptionalDouble lowerBoundWatts,
    int sdpSolves,
    Optional<String> shortfall) {
  private static final String NO_DESIGN =
      "no surface was found for which the targets can be met: lower them, add antennas or raise the effort";

  Attempt withLowerBound(double watts) {
    return new Attempt(published, searched, OptionalDouble.of(watts), sdpSolves, shortfall);
  }

  /** The result with the better of the designs that pass the model's check. */
  Result check(Channel channel, Demand demand, Surface surface) {
    Function<Design, Optional<String>> fault =
        design -> DesignCheck.fault(channel, demand, surface, design);
    Optional<Design> unrefined = published.filter(design -> fault.apply(design).isEmpty());
    double unrefinedWatts = unrefined.map(Design::powerWatts).orElse(Double.POSITIVE_INFINITY);
    Optional<Design> best =
        searched
            .filter(design -> design.powerWatts() < unrefinedWatts && fault.apply(design).isEmpty())
            .or(() -> unrefined);
    if (best.isEmpty()) {
      String reason =
          searched
              .or(() -> published)
              .flatMap(fault)
              .map(broken -> "the best design failed its check: " + broken)
              .orElse(NO_DESIGN);
      return Result.withoutDesign(Status.FAILED, reason, sdpSolves);
    }
    return new Result(
        shortfall.isEmpty() ? Status.SOLVED : Status.ITERATION_LIMIT,
        shortfall.orElse(""),
        best.get(),
        unrefined.isPresent() ? OptionalDouble.of(unrefinedWatts) : OptionalDouble.empty(),
        lowerBoundWatts,
        sdpSolves);
  }
}
