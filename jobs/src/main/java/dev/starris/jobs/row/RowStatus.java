package dev.starris.jobs.row;

import dev.starris.Status;
import dev.starris.jobs.study.value.Words;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How a row ended: with the solver's own {@link Status}, with a breakdown, or with a design that
 * does not count.
 */
public enum RowStatus {
  SOLVED,
  ITERATION_LIMIT,
  INFEASIBLE,
  FAILED,
  /**
   * The solver threw an exception, or a user's program broke down. That says nothing of the
   * channel, so the row is no result.
   */
  ERROR,
  /** A user's design breaks its scheme's rule, the budget or a target. */
  INVALID;

  private static final Map<String, RowStatus> BY_NAME =
      Arrays.stream(values()).collect(Collectors.toMap(Words::name, status -> status));

  static RowStatus of(Status status) {
    return switch (status) {
      case SOLVED -> SOLVED;
      case ITERATION_LIMIT -> ITERATION_LIMIT;
      case INFEASIBLE -> INFEASIBLE;
      case FAILED -> FAILED;
    };
  }

  /** The status that a row's column names. */
  public static RowStatus ofStored(@Nullable Object status) {
    return Objects.requireNonNull(BY_NAME.get(status), "an unknown status");
  }
}
