package dev.starris.benchmarks;

/** A peer is missing, or an answer is wrong, so a time would mean nothing. */
final class NotMeasuredException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  NotMeasuredException(String message) {
    super(message);
  }

  NotMeasuredException(String message, Throwable cause) {
    super(message, cause);
  }

  static void requireAgreement(String what, double ours, double theirs, double tolerance) {
    if (!(Math.abs(ours - theirs) <= tolerance * Math.abs(theirs))) {
      throw new NotMeasuredException(what + " is " + theirs + ", but starris found " + ours);
    }
  }
}
