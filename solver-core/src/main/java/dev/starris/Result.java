package dev.starris;

import dev.starris.model.Design;
import dev.starris.model.Evaluation;
import dev.starris.model.Objective;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What a solve found. A design, where there is one, has passed {@link
 * dev.starris.model.DesignCheck}.
 */
public final class Result {
  private final Status status;
  private final String message;
  private final @Nullable Evaluation evaluation;
  private final OptionalDouble unrefinedPowerWatts;
  private final Objective objective;
  private final OptionalDouble bound;
  private final int sdpSolves;

  Result(
      Status status,
      String message,
      @Nullable Evaluation evaluation,
      OptionalDouble unrefinedPowerWatts,
      Objective objective,
      OptionalDouble bound,
      int sdpSolves) {

    this.status = status;
    this.message = message;
    this.evaluation = evaluation;
    this.unrefinedPowerWatts = unrefinedPowerWatts;
    this.objective = objective;
    this.bound = bound;
    this.sdpSolves = sdpSolves;
  }

  static Result withoutDesign(Status status, String message, int sdpSolves) {
    return new Result(
        status,
        message,
        null,
        OptionalDouble.empty(),
        Objective.POWER,
        OptionalDouble.empty(),
        sdpSolves);
  }

  static Result solved(Evaluation evaluation, Objective objective, OptionalDouble bound) {
    return new Result(Status.SOLVED, "", evaluation, OptionalDouble.empty(), objective, bound, 0);
  }

  Result withRemark(String remark) {
    return new Result(
        status,
        message.isEmpty() ? remark : message + "; " + remark,
        evaluation,
        unrefinedPowerWatts,
        objective,
        bound,
        sdpSolves);
  }

  public Status status() {
    return status;
  }

  /** The reason for the status, or a remark on it; empty if there is nothing to say. */
  public String message() {
    return message;
  }

  /** Present exactly if the status is {@code SOLVED} or {@code ITERATION_LIMIT}. */
  public Optional<Design> design() {
    return evaluation().map(Evaluation::design);
  }

  /** The design's rates on the channel that was solved. Present with the design. */
  public Optional<Evaluation> evaluation() {
    return Optional.ofNullable(evaluation);
  }

  /** What Algorithms 1 to 3 reached alone; empty for the direct method and for coupled phases. */
  public OptionalDouble unrefinedPowerWatts() {
    return unrefinedPowerWatts;
  }

  /**
   * No design needs less power than this. Present with a design for the least power, if a
   * certificate was asked for and one is known.
   */
  public OptionalDouble lowerBoundWatts() {
    return objective == Objective.POWER ? bound : OptionalDouble.empty();
  }

  /**
   * No design has a greater sum rate or least rate than this, in bit/s/Hz. Present with a design
   * for a rate objective, if a certificate was asked for and one is known.
   */
  public OptionalDouble rateUpperBound() {
    return isOfRate() ? bound : OptionalDouble.empty();
  }

  /** No design has a better value of any other objective. Empty where no bound is known. */
  public OptionalDouble objectiveBound() {
    return objective == Objective.POWER || isOfRate() ? OptionalDouble.empty() : bound;
  }

  /** Whichever of the three there is. */
  OptionalDouble bound() {
    return bound;
  }

  private boolean isOfRate() {
    return objective == Objective.SUM_RATE || objective == Objective.MIN_RATE;
  }

  /** The subproblems and relaxations that Algorithms 1 to 3 solved. */
  public int sdpSolves() {
    return sdpSolves;
  }
}
