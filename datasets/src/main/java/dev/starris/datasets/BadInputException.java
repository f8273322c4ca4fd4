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
    return cause instanceof OutOfMemoryError
        ? new BadInputException(
            tooLarge(subject) + ". If that does not help, it is damaged: save it again", cause)
        : new BadInputException(
            subject + " is damaged or cut short: copy or save the file again", cause);
  }

  /** The words for something that the heap has no room for, with the cure. */
  public static String tooLarge(String subject) {
    long heapMb = Runtime.getRuntime().maxMemory() >> 20;
    return ("%s is too large for Java's heap of %s MB: raise that with STARRIS_JAVA_OPTS=-Xmx%sg, or"
            + " with --driver-memory and --executor-memory under spark-submit")
        .formatted(subject, heapMb, 2 + heapMb / 512);
  }
}
