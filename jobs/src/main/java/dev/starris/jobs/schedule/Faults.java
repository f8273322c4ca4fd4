package dev.starris.jobs.schedule;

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

  static Faults failure(String message) {
    return new Faults(1, message, null);
  }

  static Faults error(String message) {
    return new Faults(1, null, message);
  }

  Faults plus(Faults later) {
    return new Faults(
        rows + later.rows,
        firstFailure == null ? later.firstFailure : firstFailure,
        firstError == null ? later.firstError : firstError);
  }
}
