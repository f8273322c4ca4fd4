package dev.starris.datasets.file;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.arrays.ArrayFile;
import dev.starris.datasets.arrays.ComplexArray;
import java.io.IOException;
import org.ejml.data.ZMatrixRMaj;

/** One link of a file, seen as a matrix for each realization. */
final class MatrixStack {
  /** Beyond this, products of a channel's entries would overflow. */
  private static final double MAX_MAGNITUDE = 1e60;

  private final ComplexArray array;
  private final int rows;
  private final int columns;
  private final int realizationStride;
  private final int rowStride;
  private final int columnStride;

  MatrixStack(ArrayFile file, Variable variable, char rowAxis, char columnAxis) throws IOException {
    array = file.read(variable.name());
    rows = variable.length(rowAxis);
    columns = variable.length(columnAxis);
    realizationStride = stride(array, variable, 'S');
    rowStride = stride(array, variable, rowAxis);
    columnStride = stride(array, variable, columnAxis);
    for (int s = 0; s < variable.length('S'); s++) {
      for (double part : matrix(s).data) {
        if (!(Math.abs(part) <= MAX_MAGNITUDE)) {
          throw new BadInputException(
              variable.name()
                  + " holds "
                  + part
                  + " in realization "
                  + s
                  + ": every entry must be a finite number, at most 1e60");
        }
      }
    }
  }

  ZMatrixRMaj matrix(int realization) {
    ZMatrixRMaj matrix = new ZMatrixRMaj(rows, columns);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        int entry = realization * realizationStride + i * rowStride + j * columnStride;
        matrix.set(i, j, array.real(entry), array.imaginary(entry));
      }
    }
    return matrix;
  }

  private static int stride(ComplexArray array, Variable variable, char axis) {
    int position = variable.axes().indexOf(axis);
    return position < 0 ? 0 : array.stride(position);
  }
}
