package dev.starris;

import dev.starris.model.Design;
import dev.starris.model.Evaluation;
import dev.starris.model.Objective;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * A solve's outcome before its designs are checked.
 *
 * @param unrefined the design of Algorithms 1 to 3
 * @param searched the design of the direct method
 * @param bound on the objective, in its unit
 * @param shortfall why the paper's algorithm did not converge, if it did not
 * @param absence why the paper's algorithm has no design, if it was asked for one
 */
record Attempt(
    Optional<Design> unrefined,
    Optional<Design> searched,
    OptionalDouble bound,
    int sdpSolves,
    Optional<String> shortfall,
    Optional<String> absence) {
  private static final String NO_DESIGN =
      "no surface was found for which the targets can be met: lower them, add antennas or raise the effort";

  Attempt withBound(double value) {
    return new Attempt(
        unrefined, searched, OptionalDouble.of(value), sdpSolves, shortfall, absence);
  }

  /** The result with the better of the designs that pass the model's check. */
  Result check(Function<Design, Evaluation> evaluator, Objective objective) {
    Optional<Evaluation> paper = unrefined.map(evaluator);
    Optional<String> paperFault = paper.flatMap(Evaluation::fault);
    Optional<Evaluation> valid = paper.filter(unused -> paperFault.isEmpty());
    double unrefinedWatts =
        valid.map(found -> found.design().powerWatts()).orElse(Double.POSITIVE_INFINITY);
    Optional<Evaluation> better =
        searched.filter(design -> !(design.powerWatts() >= unrefinedWatts)).map(evaluator);
    Optional<String> searchFault = better.flatMap(Evaluation::fault);
    Optional<Evaluation> best = better.filter(unused -> searchFault.isEmpty()).or(() -> valid);
    if (best.isEmpty()) {
      String reason =
          searchFault
              .or(() -> paperFault)
              .map(broken -> "the best design failed its check: " + broken)
              .orElse(NO_DESIGN);
      return Result.withoutDesign(Status.FAILED, reason, sdpSolves);
    }
    return new Result(
        shortfall.isEmpty() ? Status.SOLVED : Status.ITERATION_LIMIT,
        remarks(paperFault, searchFault),
        best.get(),
        valid.isPresent() ? OptionalDouble.of(unrefinedWatts) : OptionalDouble.empty(),
        objective,
        bound,
        sdpSolves);
  }

  private String remarks(Optional<String> paperFault, Optional<String> searchFault) {
    List<String> remarks = new ArrayList<>();
    shortfall.ifPresent(remarks::add);
    paperFault
        .map(broken -> "the paper's design failed its check: " + broken)
        .or(() -> absence)
        .ifPresent(why -> remarks.add("only the direct search found a design, as " + why));
    searchFault.ifPresent(
        broken ->
            remarks.add(
                "the design is the paper's, as that of the search failed its check: " + broken));
    return String.join("; ", remarks);
  }
}
