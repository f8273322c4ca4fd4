package dev.starris.datasets;

/**
 * Input that its author must correct. The message names the cause and the cure, and stands alone.
 */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
