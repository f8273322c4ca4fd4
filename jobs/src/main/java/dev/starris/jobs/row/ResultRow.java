package dev.starris.jobs.row;

import dev.starris.Result;
import dev.starris.jobs.study.Point;
import dev.starris.model.Design;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The outcome at one point on one realization.
 *
 * @param message the reason for the status; null if there is nothing to say
 * @param powerWatts null without a design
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
    @Nullable Design design) {
  static ResultRow of(Point point, long realization, Result result, double seconds) {
    Design design = result.design().orElse(null);
    return new ResultRow(
        point,
        realization,
        RowStatus.of(result.status()),
        result.message().isEmpty() ? null : result.message(),
        design == null ? null : design.powerWatts(),
        orNull(result.unrefinedPowerWatts()),
        orNull(result.lowerBoundWatts()),
        result.sdpSolves(),
        seconds,
        design);
  }

  static ResultRow error(Point point, long realization, RuntimeException cause, double seconds) {
    return new ResultRow(
        point, realization, RowStatus.ERROR, cause.toString(), null, null, null, 0, seconds, null);
  }

  private static @Nullable Double orNull(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : null;
  }
}
