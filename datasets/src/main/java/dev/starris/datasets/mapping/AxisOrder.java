package dev.starris.datasets.mapping;

/** The order in which variables with the standard names hold their axes. */
public enum AxisOrder {
  NUMPY,
  MATLAB;

  public String axes(Hop hop) {
    if (this == NUMPY) {
      return hop.letters();
    }
    return hop == Hop.G ? "MNS" : hop.columnAxis() + "US";
  }
}
