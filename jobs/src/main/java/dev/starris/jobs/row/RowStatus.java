package dev.starris.jobs.row;

import dev.starris.Status;
import dev.starris.jobs.study.value.Words;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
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

  /** A class's full name and perhaps a text. The solver's own reasons are plain sentences. */
  private static final Pattern EXCEPTION =
      Pattern.compile("(?:[a-z]\\w*\\.)+[A-Z][\\w$]*(?:: .*)?", Pattern.DOTALL);

  static RowStatus of(Status status) {
    return switch (status) {
      case SOLVED -> SOLVED;
      case ITERATION_LIMIT -> ITERATION_LIMIT;
      case INFEASIBLE -> INFEASIBLE;
      case FAILED -> FAILED;
    };
  }

  /** The status of a stored row. Release 0.1.0 stored an exception as a failure with its text. */
  public static RowStatus ofStored(@Nullable Object status, @Nullable Object message) {
    RowStatus stored = Objects.requireNonNull(BY_NAME.get(status), "an unknown status");
    return stored == FAILED && message instanceof String text && EXCEPTION.matcher(text).matches()
        ? ERROR
        : stored;
  }
}
