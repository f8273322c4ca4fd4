package dev.starris.model;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.jspecify.annotations.Nullable;

/**
 * The model of a beyond-diagonal surface: Θ_t and Θ_r are block diagonal, and Θ_t^H Θ_t + Θ_r^H Θ_r
 * is the efficiency times I. The blocks need not be symmetric.
 */
record GroupCheck(Channel channel, Surface surface, List<ZMatrixRMaj> theta, double tolerance) {
  /** The rows v^H Θ, with the Θ of each antenna's side. */
  static ZMatrixRMaj passed(Channel channel, List<ZMatrixRMaj> theta) {
    ZMatrixRMaj v = channel.v();
    CommonOps_ZDRM.conjugate(v, v);
    ZMatrixRMaj passed = new ZMatrixRMaj(v.numRows, v.numCols);
    for (int side = 0; side < theta.size(); side++) {
      ZMatrixRMaj onSide = v.copy();
      for (int row = 0; row < v.numRows; row++) {
        for (int m = 0; m < v.numCols; m++) {
          if (channel.transmits(row, m) != (side == 0)) {
            onSide.set(row, m, 0, 0);
          }
        }
      }
      CommonOps_ZDRM.multAdd(onSide, theta.get(side), passed);
    }
    return passed;
  }

  Optional<String> fault() {
    int first = 0;
    for (int elements : channel.surfaces()) {
      for (int from = first; from < first + elements; from += surface.groupSize()) {
        String broken = brokenGroup(from, Math.min(from + surface.groupSize(), first + elements));
        if (broken != null) {
          return Optional.of("the group from element " + from + " breaks the rule of " + broken);
        }
      }
      first += elements;
    }
    return Optional.empty();
  }

  private @Nullable String brokenGroup(int from, int to) {
    ZMatrixRMaj gram = new ZMatrixRMaj(to - from, to - from);
    for (int side = 0; side < theta.size(); side++) {
      ZMatrixRMaj whole = theta.get(side);
      ZMatrixRMaj block = CommonOps_ZDRM.extract(whole, from, to, from, to);
      for (int i = from; i < to; i++) {
        for (int j = 0; j < whole.numCols; j++) {
          boolean closed = surface.split().equals(OptionalDouble.of(side));
          if ((j < from || j >= to || closed) && !isZero(Reception.square(whole, i, j))) {
            return closed ? "one side only" : "no links between groups";
          }
        }
      }
      CommonOps_ZDRM.multAddTransA(block, block, gram);
    }
    CommonOps_ZDRM.scale(1 / surface.efficiency(), 0, gram);
    CommonOps_ZDRM.subtract(gram, CommonOps_ZDRM.identity(to - from), gram);
    double error = Math.sqrt(CommonOps_ZDRM.elementMaxMagnitude2(gram));
    return error <= tolerance
        ? null
        : String.format(Locale.ROOT, "energy conservation by %.3g", error);
  }

  private boolean isZero(double square) {
    return square <= tolerance * tolerance;
  }
}
