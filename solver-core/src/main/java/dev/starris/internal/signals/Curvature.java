package dev.starris.internal.signals;

import dev.starris.internal.linalg.InverseRoot;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Rows;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/**
 * For each beam of a slot, the inverse of the whole function's curvature in its mix: through what
 * the rows hear of it, and through its power. With it, a descent is as quick where channels are
 * nearly parallel as where they are apart.
 */
final class Curvature {
  /** The share of the diagonal that is added, so that the inverse stays finite. */
  private static final double RIDGE = 1e-4;

  /** With more rows than antennas, steps that leave the beams as they are must not be long. */
  private static final double RIDGE_IF_DEPENDENT = 0.1;

  private final Slot slot;
  private final Matrix[] inverses;
  private final InverseRoot root;
  private final Matrix adjoint;
  private final Matrix crosstalk;
  private final Matrix overlaps;
  private final Matrix stiff;
  private final Matrix curvature;
  private final Matrix row;
  private final Matrix product;

  Curvature(Slot slot) {
    this.slot = slot;
    int rows = slot.mix.columns;
    crosstalk = Matrix.complex(rows, rows);
    overlaps = crosstalk.like();
    stiff = crosstalk.like();
    curvature = crosstalk.like();
    inverses = Stream.generate(crosstalk::like).limit(slot.mix.rows()).toArray(Matrix[]::new);
    root = new InverseRoot(rows);
    adjoint = Matrix.complex(slot.h.columns, rows);
    row = Matrix.complex(1, rows);
    product = row.like();
  }

  /**
   * Finds it at the slot's present point.
   *
   * @param scale from the shapes to the beams
   * @param perWatt the price of power
   * @param bound the beams whose mix has only one free entry
   */
  void update(double scale, double perWatt, IntPredicate bound) {
    crosstalk.setProduct(slot.h, adjoint.setAdjoint(slot.basis));
    overlaps.setProduct(slot.basis, adjoint);
    for (int j = 0; j < inverses.length; j++) {
      for (int r = 0; r < stiff.rows(); r++) {
        Rows.copy(crosstalk, r, slot.stiffness[r][j], stiff, r);
      }
      curvature.setAdjointProduct(crosstalk, stiff).add(perWatt, overlaps).scale(2 * scale * scale);
      for (int b = 0; b < curvature.rows(); b++) {
        double own = curvature.re[b][b];
        if (bound.test(j)) {
          curvature.scaleRow(b, 0);
        }
        curvature.re[b][b] =
            own > 1e-100
                ? own * (1 + (slot.h.rows() > slot.h.columns ? RIDGE_IF_DEPENDENT : RIDGE))
                : 1;
      }
      if (root.factor(curvature)) {
        inverses[j].setAdjointProduct(root.inverse, root.inverse);
      } else {
        inverses[j].zero().addDiagonal(1);
      }
    }
  }

  /** Multiplies the slot's part of a vector, which starts at this index, and returns its end. */
  int apply(double[] vector, int first) {
    int rows = row.columns;
    int i = first;
    for (Matrix inverse : inverses) {
      System.arraycopy(vector, i, row.re[0], 0, rows);
      System.arraycopy(vector, i + rows, row.im[0], 0, rows);
      product.setProduct(row, inverse);
      System.arraycopy(product.re[0], 0, vector, i, rows);
      System.arraycopy(product.im[0], 0, vector, i + rows, rows);
      i += 2 * rows;
    }
    return i;
  }
}
