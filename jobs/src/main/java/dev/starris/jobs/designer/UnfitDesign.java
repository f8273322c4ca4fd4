package dev.starris.jobs.designer;

/** Why some arrays are no design for a point. */
final class UnfitDesign extends Exception {
  private static final long serialVersionUID = 1;

  UnfitDesign(String reason) {
    super(reason);
  }
}
