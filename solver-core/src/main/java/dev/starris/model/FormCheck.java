package dev.starris.model;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;

/** The part of an {@link Evaluation} that asks whether a design has rates at all. */
record FormCheck(Channel channel, Demand demand, boolean inTurn, Design design, double tolerance) {
  Optional<String> fault() {
    if (!sizesFit()) {
      return Optional.of("its sizes do not fit the channel, the demand and the scheme");
    }
    if (!Double.isFinite(design.powerWatts())) {
      return Optional.of("its power is not finite");
    }
    if (!isFinite(design.coefficients)
        || !design.scattering.stream().allMatch(FormCheck::isFinite)) {
      return Optional.of("a coefficient is not finite");
    }
    if (!areAmounts(design.userPowers) || !areAmounts(design.commonRates)) {
      return Optional.of("a user's power or common rate is not a number from 0 up");
    }
    return timeFault().or(this::orderFault).or(this::unknownFault);
  }

  private boolean sizesFit() {
    Signals signals = demand.signals();
    int users = demand.users();
    int elements = channel.elements();
    int beams = signals.beamCount(inTurn ? Scheme.TS : Scheme.ES, channel.antennas());
    return signals.receivers() * signals.userAntennas() == channel.users()
        && (design.scattering.isEmpty()
            ? has(design.coefficients, signals.receivers(), elements)
            : !inTurn && design.scattering.stream().allMatch(it -> has(it, elements, elements)))
        && (signals.uplink() || has(design.beamformers, beams, channel.antennas()))
        && design.userPowers.length == (signals.uplink() ? users : 0)
        && design.timeShares.length == (inTurn ? users : 0)
        && design.commonRates.length == (!inTurn && demand.access() == Access.RSMA ? users : 0);
  }

  private Optional<String> timeFault() {
    double[] shares = design.timeShares;
    return shares.length == 0
            || (areAmounts(shares) && Math.abs(Arrays.stream(shares).sum() - 1) <= tolerance)
        ? Optional.empty()
        : Optional.of(
            "the time shares must be at least 0 with sum 1, not " + Arrays.toString(shares));
  }

  private Optional<String> orderFault() {
    int[] order = design.decodingOrder();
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

  private Optional<String> unknownFault() {
    for (Unknown unknown : demand.aim().unknowns()) {
      double[] values = design.unknowns.get(unknown.name());
      int count = unknown.perUser() ? demand.users() : 1;
      double slack = tolerance * (unknown.to() - unknown.from());
      if (values == null
          || values.length != count
          || !Arrays.stream(values)
              .allMatch(x -> x >= unknown.from() - slack && x <= unknown.to() + slack)) {
        return Optional.of(
            "the unknown %s needs %s value(s) from %s to %s"
                .formatted(unknown.name(), count, unknown.from(), unknown.to()));
      }
    }
    return design.unknowns.size() == demand.aim().unknowns().size()
        ? Optional.empty()
        : Optional.of(
            "it has an unknown that the problem lacks, among " + design.unknowns.keySet());
  }

  private static boolean has(ZMatrixRMaj matrix, int rows, int columns) {
    return matrix.numRows == rows && matrix.numCols == columns;
  }

  private static boolean isFinite(ZMatrixRMaj matrix) {
    for (int i = 0; i < matrix.getDataLength(); i++) {
      if (!Double.isFinite(matrix.data[i])) {
        return false;
      }
    }
    return true;
  }

  private static boolean areAmounts(double[] values) {
    for (double value : values) {
      if (!(value >= 0 && Double.isFinite(value))) {
        return false;
      }
    }
    return true;
  }
}
