package dev.starris.jobs.row;

import dev.starris.jobs.study.Point;
import dev.starris.model.Design;
import dev.starris.model.Evaluation;
import dev.starris.model.Objective;
import org.jspecify.annotations.Nullable;

/**
 * The outcome at one point on one realization.
 *
 * @param message the reason for the status; null if there is nothing to say
 * @param powerWatts null without a design
 * @param rates null without a design
 */
public record ResultRow(
    Point point,
    long realization,
    RowStatus status,
    @Nullable String message,
    @Nullable Double powerWatts,
    @Nullable Double unrefinedPowerWatts,
    @Nullable Double lowerBoundWatts,
    int sdpSolves,
    double solveSeconds,
    @Nullable Design design,
    @Nullable RowRates rates,
    RowNotes notes) {
  /** False also without a design. Null where there are no targets, and for an error. */
  public @Nullable Boolean targetsMet() {
    if (!point.hasTargets() || status == RowStatus.ERROR) {
      return null;
    }
    return rates != null && rates.targetsMet();
  }

  ResultRow numbered(long other) {
    return new ResultRow(
        point,
        other,
        status,
        message,
        powerWatts,
        unrefinedPowerWatts,
        lowerBoundWatts,
        sdpSolves,
        solveSeconds,
        design,
        rates,
        notes);
  }

  /** The metrics come from the evaluation alone, which is null without a design. */
  static ResultRow of(
      Point point,
      long realization,
      Proposal proposal,
      @Nullable Evaluation evaluation,
      double seconds,
      RowNotes notes) {
    Design design = evaluation == null ? null : evaluation.design();
    boolean ofPower = point.demand().objective() == Objective.POWER;
    return new ResultRow(
        point,
        realization,
        proposal.status(),
        proposal.message(),
        design == null ? null : design.powerWatts(),
        proposal.unrefinedPowerWatts(),
        ofPower ? proposal.bound() : null,
        proposal.sdpSolves(),
        seconds,
        design,
        evaluation == null ? null : RowRates.of(evaluation, ofPower ? null : proposal.bound()),
        notes);
  }
}
