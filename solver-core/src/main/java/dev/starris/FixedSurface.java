package dev.starris;

import dev.starris.model.Channel;
import dev.starris.model.Design;
import java.util.Locale;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

/**
 * A channel whose surface is already set. To the beams it is a channel of direct links alone, so
 * the solvers for any surface also find its best beams, and prove how good they are.
 */
record FixedSurface(Channel channel, ZMatrixRMaj coefficients) {
  FixedSurface {
    if (coefficients.numRows != channel.users() || coefficients.numCols != channel.elements()) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "the coefficients must be %d×%d, a row for each user, not %d×%d",
              channel.users(),
              channel.elements(),
              coefficients.numRows,
              coefficients.numCols));
    }
  }

  /** The same links behind one element that passes nothing. */
  Channel asDirectLinks() {
    ZMatrixRMaj d = channel.effective(coefficients);
    CommonOps_ZDRM.conjugate(d, d);
    // Two users get a side each, as the tightest bound is for that case.
    int first = (channel.users() + 1) / 2;
    int others = channel.users() - first;
    return Channel.of(
            new ZMatrixRMaj(1, channel.antennas()),
            new ZMatrixRMaj(first, 1),
            new ZMatrixRMaj(others, 1))
        .withDirectLinks(rows(d, 0, first), rows(d, first, others));
  }

  /** A design for {@link #asDirectLinks}, with this surface in place of that element. */
  Design restore(Design found) {
    double[] shares = found.timeShares();
    return shares.length > 0
        ? Design.timeSwitched(coefficients, found.beamformers(), shares)
        : Design.simultaneous(coefficients, found.beamformers())
            .withDecodingOrder(found.decodingOrder());
  }

  private static ZMatrixRMaj rows(ZMatrixRMaj matrix, int first, int count) {
    ZMatrixRMaj part = new ZMatrixRMaj(count, matrix.numCols);
    System.arraycopy(matrix.data, 2 * first * matrix.numCols, part.data, 0, part.getDataLength());
    return part;
  }
}
