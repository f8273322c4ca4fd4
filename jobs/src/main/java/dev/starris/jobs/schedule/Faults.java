package dev.starris.jobs.schedule;

import dev.starris.jobs.row.ResultRow;
import org.jspecify.annotations.Nullable;

/**
 * What went wrong in some rows.
 *
 * @param rows how many have the status {@code failed} or {@code error}
 * @param firstFailure the message of the first that failed
 * @param firstError the same for an error, with where it happened
 */
public record Faults(long rows, @Nullable String firstFailure, @Nullable String firstError) {
  public static final Faults NONE = new Faults(0, null, null);

  /** Those of one row. */
  public static Faults of(ResultRow row) {
    return switch (row.status()) {
      case SOLVED, ITERATION_LIMIT, INFEASIBLE, INVALID -> NONE;
      case FAILED -> failure(String.valueOf(row.message()));
      case ERROR ->
          error(
              "%s (solve --point %s --realization %s repeats it)"
                  .formatted(row.message(), row.point().id(), row.realization()));
    };
  }

  static Faults failure(String message) {
    return new Faults(1, message, null);
  }

  static Faults error(String message) {
    return new Faults(1, null, message);
  }

  /** The first error's message, or else the first failure's. */
  @Nullable String gravest() {
    return firstError == null ? firstFailure : firstError;
  }

  Faults plus(Faults later) {
    return new Faults(
        rows + later.rows,
        firstFailure == null ? later.firstFailure : firstFailure,
        firstError == null ? later.firstError : firstError);
  }
}
