package dev.starris.jobs.designer;

/** Why some arrays are no design for a point. */
final class Misfit extends Exception {
  private static final long serialVersionUID = 1;

  Misfit(String reason) {
    super(reason);
  }
}
