package dev.starris.internal.linalg;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * This machine's vectors. No method of ours may take or return a vector, however small it is. The
 * JIT always inlines the Vector API's own methods, but in a large caller it may skip ours, and
 * every vector is then allocated on the heap.
 */
final class Lanes {
  static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  static final int LANES = SPECIES.length();

  private Lanes() {}

  /** Where the vector after j starts, or j again if none is left: both copies then agree. */
  static int partner(int j, int width) {
    return j + LANES < width ? j + LANES : j;
  }
}
