package dev.starris.internal.surface;

import dev.starris.internal.linalg.InverseRoot;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Rows;

/**
 * Orthonormal rows as a smooth function of free ones: Y = L⁻¹X, where L L^H = X X^H. That is
 * Gram-Schmidt, in a form whose gradient is a few products.
 */
final class Frame {
  /** X, and after {@link #pullBack} the slope in it. */
  final Matrix free;

  /** Y, and the slope in it for {@link #pullBack}. */
  final Matrix rows;

  final Matrix rowSlope;

  private final Matrix adjoint;
  private final Matrix square;
  private final InverseRoot root;

  Frame(int count, int length) {
    free = Matrix.complex(count, length);
    rows = free.like();
    rowSlope = free.like();
    adjoint = Matrix.complex(length, count);
    square = Matrix.complex(count, count);
    root = new InverseRoot(count);
  }

  /** Rows that are not independent give zeros. */
  void orthonormalize() {
    if (root.factor(square.setProduct(free, adjoint.setAdjoint(free)))) {
      rows.setProduct(root.inverse, free);
    } else {
      rows.zero();
    }
  }

  /** The slope is L^-H (Ȳ − S Y), where S is Hermitian with the lower triangle of Ȳ Y^H. */
  void pullBack() {
    square.setProduct(rowSlope, adjoint.setAdjoint(rows));
    for (int i = 0; i < square.rows(); i++) {
      square.im[i][i] = 0;
      for (int j = 0; j < i; j++) {
        square.set(j, i, square.re[i][j], -square.im[i][j]);
      }
    }
    free.setAdjointProduct(root.inverse, rowSlope.addProduct(-1, square, rows));
  }

  /**
   * Makes the rows orthonormal in turn. A row that lies in the span of those before it is replaced
   * by an axis that does not.
   */
  static Matrix complete(Matrix matrix) {
    for (int i = 0, axis = 0; i < matrix.rows(); i++) {
      while (!takeRemainder(matrix, i)) {
        matrix.scaleRow(i, 0);
        matrix.re[i][axis++ % matrix.columns] = 1;
      }
    }
    return matrix;
  }

  private static boolean takeRemainder(Matrix matrix, int i) {
    Rows.normalize(matrix, i);
    // The second pass removes what rounding left in the first.
    for (int pass = 0; pass < 2; pass++) {
      for (int j = 0; j < i; j++) {
        double re = Rows.innerRe(matrix, i, matrix, j);
        Rows.add(matrix, i, -re, -Rows.innerIm(matrix, i, matrix, j), matrix, j);
      }
    }
    boolean remains = Rows.energy(matrix, i) > 1e-20;
    Rows.normalize(matrix, i);
    return remains;
  }
}
