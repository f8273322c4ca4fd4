package dev.starris.jobs.schedule;

/** Every row so far has failed, which points to the study or the installation, not to chance. */
public final class EverythingFailsException extends Exception {
  private static final long serialVersionUID = 1;

  EverythingFailsException(long rows, Faults faults) {
    super("All of the first " + rows + " rows failed. The first said: " + faults.gravest());
  }

  EverythingFailsException(String designer, Faults faults) {
    super(
        "The designer "
            + designer
            + " gave no design in any of its rows so far. The first said: "
            + faults.gravest());
  }
}
