package dev.starris;

import dev.starris.model.Channel;
import dev.starris.model.Design;
import dev.starris.model.Surface;
import java.util.Optional;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

/**
 * The half of a conventional surface that serves the one side with users. It is an ordinary RIS of
 * fewer elements, so every design, bound and proof for that holds for the whole surface.
 *
 * @param first the half's first element
 * @param end the element after its last
 */
record OwnHalf(Channel channel, int first, int end) {
  /** Empty unless the surface keeps its halves and all users are on one side. */
  static Optional<OwnHalf> of(Channel channel, Surface surface) {
    if (!surface.keepsHalves()
        || (channel.transmissionUsers() > 0 && channel.reflectionUsers() > 0)) {
      return Optional.empty();
    }
    int middle = channel.elements() / 2;
    return Optional.of(
        channel.reflectionUsers() == 0
            ? new OwnHalf(channel, 0, middle)
            : new OwnHalf(channel, middle, channel.elements()));
  }

  /** The links through this half. A half without elements gets one that passes nothing. */
  Channel asChannel() {
    int elements = Math.max(1, end - first);
    ZMatrixRMaj g = new ZMatrixRMaj(elements, channel.antennas());
    ZMatrixRMaj v = new ZMatrixRMaj(channel.users(), elements);
    CommonOps_ZDRM.extract(channel.g(), first, end, 0, g.numCols, g, 0, 0);
    CommonOps_ZDRM.extract(channel.v(), 0, v.numRows, first, end, v, 0, 0);
    Channel half = Channel.of(g, v, new ZMatrixRMaj(0, elements));
    return channel
        .d()
        .map(d -> half.withDirectLinks(d, new ZMatrixRMaj(0, d.numCols)))
        .orElse(half);
  }

  /** A design for {@link #asChannel}, with nothing from the other half. */
  Design restore(Design found) {
    ZMatrixRMaj c = new ZMatrixRMaj(channel.users(), channel.elements());
    CommonOps_ZDRM.extract(found.coefficients(), 0, c.numRows, 0, end - first, c, 0, first);
    return Design.simultaneous(c, found.beamformers()).withDecodingOrder(found.decodingOrder());
  }
}
