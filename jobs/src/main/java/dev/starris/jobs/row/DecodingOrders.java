package dev.starris.jobs.row;

import dev.starris.jobs.study.Point;
import dev.starris.model.Access;
import dev.starris.model.Channel;
import dev.starris.model.Design;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.ZMatrixRMaj;

/** Completes a user's design that leaves the order of decoding to starris. */
final class DecodingOrders {
  private DecodingOrders() {}

  /**
   * The ways to decode a design that leaves its order open. NOMA has either two users, and so two
   * orders, or one antenna, where the weakest user comes first.
   */
  static Stream<Design> of(Point point, Channel channel, Design design) {
    if (point.demand().access() != Access.NOMA
        || design.timeShares().length > 0
        || design.decodingOrder().length > 0) {
      return Stream.of(design);
    }
    if (channel.users() == 2) {
      return Stream.of(design.withDecodingOrder(0, 1), design.withDecodingOrder(1, 0), design);
    }
    ZMatrixRMaj h = channel.effective(design.coefficients());
    int[] weakestFirst =
        IntStream.range(0, channel.users())
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    k ->
                        Math.hypot(h.getReal(k, 0), h.getImag(k, 0))
                            / Math.sqrt(point.demand().noiseWatts(k))))
            .mapToInt(k -> k)
            .toArray();
    return Stream.of(design.withDecodingOrder(weakestFirst));
  }
}
