package dev.starris.datasets.mapping;

/** A mapping allows no reading of a file, or several. */
final class Misfit extends Exception {
  private static final long serialVersionUID = 1L;

  Misfit(String message) {
    super(message);
  }
}
