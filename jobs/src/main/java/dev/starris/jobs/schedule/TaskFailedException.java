package dev.starris.jobs.schedule;

import dev.starris.datasets.BadInputException;
import java.io.IOException;

/** Work that failed for good, after whatever retries the workers make. */
public final class TaskFailedException extends IOException {
  private static final long serialVersionUID = 1;

  /** The message ends with the first line of the root cause: Spark's own hold whole traces. */
  public TaskFailedException(String what, Throwable cause) {
    super(what + ": " + reason(rootOf(cause)), cause);
  }

  /** Some faults of a large channel file show only when a task reaches them. */
  public void throwIfBadInput() {
    for (Throwable cause = getCause(); cause != null; cause = cause.getCause()) {
      if (cause instanceof BadInputException refusal) {
        throw refusal;
      }
    }
  }

  private static String reason(Throwable root) {
    String message = root.getMessage();
    String text = root instanceof IOException && message != null ? message : root.toString();
    return text.lines().findFirst().orElse("");
  }

  private static Throwable rootOf(Throwable failure) {
    Throwable cause = failure.getCause();
    return cause == null ? failure : rootOf(cause);
  }
}
