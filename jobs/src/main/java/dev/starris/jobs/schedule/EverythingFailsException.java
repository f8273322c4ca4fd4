package dev.starris.jobs.schedule;

/** Every row so far has failed, which points to the study or the installation, not to chance. */
public final class EverythingFailsException extends Exception {
  private static final long serialVersionUID = 1;

  EverythingFailsException(long rows, Faults faults) {
    super(
        "All of the first "
            + rows
            + " rows failed. The first said: "
            + (faults.firstError() == null ? faults.firstFailure() : faults.firstError()));
  }
}
