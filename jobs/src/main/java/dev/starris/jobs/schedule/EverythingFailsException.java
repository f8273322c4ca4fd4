package dev.starris.jobs.schedule;

/** Every row so far has failed, which points to the study or the installation, not to chance. */
public final class EverythingFailsException extends Exception {
  private static final long serialVersionUID = 1;

  EverythingFailsException(long rows, String firstFailure) {
    super("All of the first " + rows + " rows failed. The first said: " + firstFailure);
  }
}
