package dev.starris.datasets.file;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.arrays.ComplexArray;
import dev.starris.datasets.mapping.HopMapping;
import dev.starris.datasets.mapping.Variable;
import org.ejml.data.ZMatrixRMaj;

/** One variable, seen as a matrix for each realization, with its conjugation and gain applied. */
final class MatrixStack {
  /** Beyond this, products of a channel's entries would overflow. */
  private static final double MAX_MAGNITUDE = 1e60;

  private final ComplexArray array;
  private final Variable variable;
  private final int realizationStride;
  private final int rowStride;
  private final int columnStride;
  private final double realFactor;
  private final double imaginaryFactor;

  MatrixStack(ComplexArray array, Variable variable, HopMapping mapping) {
    this.array = array;
    this.variable = variable;
    realizationStride = variable.stride('S', array.isColumnMajor());
    rowStride = variable.stride(variable.hop().rowAxis(), array.isColumnMajor());
    columnStride = variable.stride(variable.hop().columnAxis(), array.isColumnMajor());
    realFactor = StrictMath.pow(10, mapping.gainDb() / 20);
    imaginaryFactor = mapping.conjugate() ? -realFactor : realFactor;
  }

  int rows() {
    return variable.length(variable.hop().rowAxis());
  }

  void copyRow(int realization, int row, ZMatrixRMaj target, int targetRow) {
    int entry = realization * realizationStride + row * rowStride;
    for (int j = 0; j < target.numCols; j++, entry += columnStride) {
      // Adding 0 turns -0 into 0, which must have the same fingerprint.
      target.set(
          targetRow,
          j,
          realFactor * array.real(entry) + 0.0,
          imaginaryFactor * array.imaginary(entry) + 0.0);
    }
  }

  /** Checks so many realizations, the first of which has this number in messages. */
  void requireFinite(int count, long first) {
    ZMatrixRMaj row = new ZMatrixRMaj(1, variable.length(variable.hop().columnAxis()));
    int rows = rows();
    for (int i = 0; i < count * rows; i++) {
      copyRow(i / rows, i % rows, row, 0);
      for (double part : row.data) {
        if (!(Math.abs(part) <= MAX_MAGNITUDE)) {
          throw new BadInputException(
              variable.name()
                  + " holds "
                  + part
                  + " in realization "
                  + (first + i / rows)
                  + " (counted from 0): every entry must be a finite number, at most 1e60");
        }
      }
    }
  }
}
