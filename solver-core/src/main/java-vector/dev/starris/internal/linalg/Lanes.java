package dev.starris.internal.linalg;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * This machine's vectors. They stay in registers only if the JIT inlines every call on them, so the
 * kernels keep two rules. No method of ours takes or returns a vector. And no method is called on a
 * vector that a loop carries, whose class the JIT would have to guess: it is an argument, or it is
 * first cast to {@link #VECTOR}.
 */
final class Lanes {
  static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  static final Class<? extends DoubleVector> VECTOR = DoubleVector.zero(SPECIES).getClass();
  static final int LANES = SPECIES.length();

  private Lanes() {}

  /** Where the vector after j starts, or j again if none is left: both copies then agree. */
  static int partner(int j, int width) {
    return j + LANES < width ? j + LANES : j;
  }
}
