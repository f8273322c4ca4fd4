package dev.starris;

import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Design;
import dev.starris.model.DesignCheck;
import dev.starris.model.Surface;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * A solve's outcome before its designs are checked.
 *
 * @param published the design of Algorithms 1 to 3
 * @param searched the design of the direct method
 * @param shortfall why the paper's algorithm did not converge, if it did not
 * @param absence why the paper's algorithm has no design, if it was asked for one
 */
record Attempt(
    Optional<Design> published,
    Optional<Design> searched,
    OptionalDouble lowerBoundWatts,
    int sdpSolves,
    Optional<String> shortfall,
    Optional<String> absence) {
  private static final String NO_DESIGN =
      "no surface was found for which the targets can be met: lower them, add antennas or raise the effort";

  Attempt withLowerBound(double watts) {
    return new Attempt(
        published, searched, OptionalDouble.of(watts), sdpSolves, shortfall, absence);
  }

  /** The result with the better of the designs that pass the model's check. */
  Result check(Channel channel, Demand demand, Surface surface) {
    Function<Design, Optional<String>> fault =
        design -> DesignCheck.fault(channel, demand, surface, design);
    Optional<String> publishedFault = published.flatMap(fault);
    Optional<Design> unrefined = published.filter(design -> publishedFault.isEmpty());
    double unrefinedWatts = unrefined.map(Design::powerWatts).orElse(Double.POSITIVE_INFINITY);
    Optional<Design> better = searched.filter(design -> !(design.powerWatts() >= unrefinedWatts));
    Optional<String> searchedFault = better.flatMap(fault);
    Optional<Design> best = better.filter(design -> searchedFault.isEmpty()).or(() -> unrefined);
    if (best.isEmpty()) {
      String reason =
          searchedFault
              .or(() -> publishedFault)
              .map(broken -> "the best design failed its check: " + broken)
              .orElse(NO_DESIGN);
      return Result.withoutDesign(Status.FAILED, reason, sdpSolves);
    }
    List<String> remarks = new ArrayList<>();
    shortfall.ifPresent(remarks::add);
    publishedFault
        .map(broken -> "the paper's design failed its check: " + broken)
        .or(() -> absence)
        .ifPresent(why -> remarks.add("only the direct search found a design, as " + why));
    searchedFault.ifPresent(
        broken ->
            remarks.add("the design is unrefined, as the refined one failed its check: " + broken));
    return new Result(
        shortfall.isEmpty() ? Status.SOLVED : Status.ITERATION_LIMIT,
        String.join("; ", remarks),
        best.get(),
        unrefined.isPresent() ? OptionalDouble.of(unrefinedWatts) : OptionalDouble.empty(),
        lowerBoundWatts,
        sdpSolves);
  }
}
