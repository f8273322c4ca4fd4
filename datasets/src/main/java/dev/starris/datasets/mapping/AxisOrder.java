package dev.starris.datasets.mapping;

/** The order in which variables with the standard names hold their axes. */
public enum AxisOrder {
  NUMPY,
  MATLAB;

  public String axes(Hop hop) {
    return switch (this) {
      case NUMPY -> hop.letters();
      case MATLAB -> hop.matlabLetters();
    };
  }

  /** Whether an array is saved without its last axis when that has length 1. */
  boolean dropsLastAxis() {
    return switch (this) {
      case NUMPY -> false;
      case MATLAB -> true;
    };
  }
}
