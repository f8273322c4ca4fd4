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
 * @param bound no design has a better value of the objective; null unless that is proven
 * @param unrefinedPowerWatts what the paper's algorithms reached alone, where they ran
 * @param seconds the time of a user's designer alone; null where the whole call is the designer's
 */
public record Proposal(
    RowStatus status,
    @Nullable String message,
    @Nullable Design design,
    @Nullable Evaluation checked,
    @Nullable Double bound,
    @Nullable Double unrefinedPowerWatts,
    int sdpSolves,
    @Nullable Double seconds,
    RowNotes notes) {
  Proposal withoutBounds() {
    return new Proposal(
        status, message, design, checked, null, unrefinedPowerWatts, sdpSolves, seconds, notes);
  }

  /**
   * With the designer's own time and notes, and with the remark unless there is a message already.
   */
  Proposal timed(@Nullable Double own, @Nullable String remark, RowNotes told) {
    return new Proposal(
        status,
        message == null ? remark : message,
        design,
        checked,
        bound,
        unrefinedPowerWatts,
        sdpSolves,
        own,
        told);
  }

  /** No design, and why. */
  public static Proposal none(RowStatus status, String reason) {
    return new Proposal(status, reason, null, null, null, null, 0, null, RowNotes.NONE);
  }
}
