package dev.starris.internal.linalg;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * This machine's vectors. No kernel passes a vector to a larger method than these: unless the JIT
 * inlines the callee, the vector is allocated on the heap.
 */
final class Lanes {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  static final int LANES = SPECIES.length();

  private Lanes() {}

  static DoubleVector load(double[] row, int j) {
    return DoubleVector.fromArray(SPECIES, row, j);
  }

  static DoubleVector all(double value) {
    return DoubleVector.broadcast(SPECIES, value);
  }

  /** Where the vector after j starts, or j again if none is left: both copies then agree. */
  static int partner(int j, int width) {
    return j + LANES < width ? j + LANES : j;
  }
}
