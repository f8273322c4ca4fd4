package dev.starris.datasets.mapping;

/** The lengths of the axes on which all variables of a file must agree. */
public record Sizes(int realizations, int elements, int antennas) {
  /** Those of G, or of a cascaded channel. */
  static Sizes of(Variable variable) {
    return new Sizes(variable.length('S'), variable.length('M'), variable.length('N'));
  }

  Sizes withRealizations(int count) {
    return new Sizes(count, elements, antennas);
  }

  boolean fit(Variable variable) {
    return variable.length('S') == realizations
        && (!variable.hop().has('M') || variable.length('M') == elements)
        && (!variable.hop().has('N') || variable.length('N') == antennas);
  }
}
