package dev.starris.jobs.row;

import dev.starris.model.Design;
import dev.starris.model.Evaluation;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Designer} answers: a design with its bound, or a reason.
 *
 * @param message the reason for the status; null if there is nothing to say
 * @param checked the evaluator's verdict on the channel that the designer was given, if the
 *     designer has asked for it already; the design is then not evaluated twice
 * @param lowerBoundWatts no design needs less power; null unless that is proven
 * @param rateUpperBound no design has a better value of a rate objective; likewise
 * @param unrefinedPowerWatts what the paper's algorithms reached alone, where they ran
 */
public record Proposal(
    RowStatus status,
    @Nullable String message,
    @Nullable Design design,
    @Nullable Evaluation checked,
    @Nullable Double lowerBoundWatts,
    @Nullable Double rateUpperBound,
    @Nullable Double unrefinedPowerWatts,
    int sdpSolves) {
  Proposal withoutBounds() {
    return new Proposal(
        status, message, design, checked, null, null, unrefinedPowerWatts, sdpSolves);
  }

  /** No design, and why. */
  public static Proposal none(RowStatus status, String reason) {
    return new Proposal(status, reason, null, null, null, null, null, 0);
  }
}
