package dev.starris.model;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;

/** The part of an {@link Evaluation} that asks whether a design has rates at all. */
final class FormCheck {
  private FormCheck() {}

  static Optional<String> fault(
      Channel channel, Demand demand, boolean inTurn, Design design, double tolerance) {
    ZMatrixRMaj c = design.coefficients();
    ZMatrixRMaj w = design.beamformers();
    int users = channel.users();
    int beams = inTurn || demand.traffic() == Traffic.UNICAST ? users : 1;
    if (demand.users() != users
        || c.numRows != users
        || c.numCols != channel.elements()
        || w.numRows != beams
        || w.numCols != channel.antennas()
        || design.timeShares().length != (inTurn ? users : 0)) {
      return Optional.of("its sizes do not fit the channel, the demand and the scheme");
    }
    if (!Double.isFinite(design.powerWatts())) {
      return Optional.of("its power is not finite");
    }
    for (int i = 0; i < c.getDataLength(); i++) {
      if (!Double.isFinite(c.data[i])) {
        return Optional.of("a coefficient is not finite");
      }
    }
    return timeFault(design.timeShares(), tolerance)
        .or(() -> orderFault(design.decodingOrder(), demand, inTurn));
  }

  private static Optional<String> timeFault(double[] shares, double tolerance) {
    double total = 0;
    for (double share : shares) {
      total += share >= 0 ? share : Double.NaN;
    }
    return shares.length == 0 || Math.abs(total - 1) <= tolerance
        ? Optional.empty()
        : Optional.of(
            "the time shares must be at least 0 with sum 1, not " + Arrays.toString(shares));
  }

  private static Optional<String> orderFault(int[] order, Demand demand, boolean inTurn) {
    if (order.length == 0) {
      return Optional.empty();
    }
    if (demand.access() != Access.NOMA || inTurn) {
      return Optional.of("it has a decoding order, which only NOMA allows");
    }
    Arrays.sort(order);
    return Arrays.equals(order, IntStream.range(0, demand.users()).toArray())
        ? Optional.empty()
        : Optional.of("its decoding order does not name each user once");
  }
}
