package dev.starris.datasets;

import org.jspecify.annotations.Nullable;

/**
 * Input that its author must correct. The message names the cause and the cure, and stands alone.
 */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  /** The refusal of a file, or a part of one, that its format's reader cannot make sense of. */
  public static BadInputException damaged(String subject, @Nullable Throwable cause) {
    String fault =
        cause instanceof OutOfMemoryError
            ? " is damaged, or too large for Java's heap: save it again, or raise -Xmx"
            : " is damaged or cut short: copy or save the file again";
    return new BadInputException(subject + fault, cause);
  }
}
