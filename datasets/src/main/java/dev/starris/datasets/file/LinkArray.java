package dev.starris.datasets.file;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.arrays.ComplexArray;
import dev.starris.datasets.mapping.HopMapping;
import dev.starris.datasets.mapping.Variable;
import org.ejml.data.ZMatrixRMaj;

/**
 * One loaded variable, seen as an M×N matrix for each realization and user, with its conjugation
 * and gain applied. An axis that its hop lacks has length 1, so v is M×1 and d is 1×N.
 */
final class LinkArray {
  /** Beyond this, products of a channel's entries would overflow. */
  private static final double MAX_MAGNITUDE = 1e60;

  private final ComplexArray array;
  private final Variable variable;
  private final int realizationStride;
  private final int userStride;
  private final int elementStride;
  private final int antennaStride;
  private final int partStride;
  private final double realFactor;
  private final double imaginaryFactor;

  LinkArray(ComplexArray array, Variable variable, HopMapping mapping) {
    if (variable.isStacked() && !array.isReal()) {
      throw new BadInputException(
          "%s is complex, so no axis of it holds real and imaginary parts: take C out of %s.axes"
              .formatted(variable.name(), variable.hop().key()));
    }
    this.array = array;
    this.variable = variable;
    realizationStride = variable.stride('S', array.isColumnMajor());
    userStride = variable.stride('U', array.isColumnMajor());
    elementStride = variable.stride('M', array.isColumnMajor());
    antennaStride = variable.stride('N', array.isColumnMajor());
    partStride = variable.stride('C', array.isColumnMajor());
    realFactor = StrictMath.pow(10, mapping.gainDb() / 20);
    imaginaryFactor = mapping.conjugate() ? -realFactor : realFactor;
  }

  ZMatrixRMaj matrix(int realization, int user) {
    ZMatrixRMaj matrix = new ZMatrixRMaj(variable.length('M'), variable.length('N'));
    int first = realization * realizationStride + user * userStride;
    for (int m = 0; m < matrix.numRows; m++) {
      for (int n = 0; n < matrix.numCols; n++) {
        int entry = first + m * elementStride + n * antennaStride;
        double imaginary = partStride > 0 ? array.real(entry + partStride) : array.imaginary(entry);
        // Adding 0 turns -0 into 0, which must have the same fingerprint.
        matrix.set(m, n, realFactor * array.real(entry) + 0.0, imaginaryFactor * imaginary + 0.0);
      }
    }
    return matrix;
  }

  /** Checks so many realizations, the first of which has this number in messages. */
  void requireFinite(int count, long first) {
    int users = variable.length('U');
    int distinct = Math.min(count, variable.length('S'));
    for (int i = 0; i < distinct * users; i++) {
      for (double part : matrix(i / users, i % users).data) {
        if (!(Math.abs(part) <= MAX_MAGNITUDE)) {
          throw new BadInputException(
              variable.name()
                  + " holds "
                  + part
                  + " in realization "
                  + (first + i / users)
                  + " (counted from 0): every entry must be a finite number, at most 1e60");
        }
      }
    }
  }
}
