package dev.starris.model;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Who decodes what in the presence of what, in the downlink. Rates are in bit/s/Hz. */
final class Rates {
  private static final int[] NOBODY = {};

  private final Reception reception;
  private final Signals signals;
  private final Design design;

  Rates(Reception reception, Design design) {
    this.reception = reception;
    this.design = design;
    signals = reception.signals;
  }

  /** Without the shares of a common stream. */
  double[] ofOwnStreams() {
    double[] rates = new double[signals.users()];
    int[] order = design.decodingOrder;
    for (int k = 0; k < rates.length; k++) {
      if (order.length > 0) {
        rates[order[k]] = cancelling(order, k);
      } else {
        rates[k] = heard(signals.receiverOf(k), k);
      }
    }
    return rates;
  }

  /** The greatest rate at which an eavesdropper could decode the user's own stream. */
  double leak(int user) {
    return Arrays.stream(signals.receivers(Role.EAVESDROPPER))
        .mapToDouble(eavesdropper -> heard(eavesdropper, user))
        .max()
        .orElse(0);
  }

  /** Under RSMA, the rate at which every user can decode the last beam beside all others. */
  double common() {
    int[] last = {design.beamformers.numRows - 1};
    int[] others = IntStream.range(0, last[0]).toArray();
    return Arrays.stream(signals.receivers(Role.USER))
        .mapToDouble(receiver -> reception.rate(receiver, last, others, 1))
        .min()
        .orElseThrow();
  }

  /** A user's stream at a receiver that removes no other user's. */
  private double heard(int receiver, int user) {
    if (design.timeShares.length > 0) {
      return reception.rate(receiver, reception.beamsOf(user), NOBODY, design.timeShares[user]);
    }
    if (signals.traffic() == Traffic.MULTICAST) {
      return reception.rate(receiver, reception.beamsOf(0), NOBODY, 1);
    }
    return switch (signals.access()) {
      case OMA -> reception.rate(receiver, reception.beamsOf(user), NOBODY, 1.0 / signals.users());
      case SDMA, NOMA, RSMA ->
          reception.rate(
              receiver,
              reception.beamsOf(user),
              reception.beamsOf(allBut(user, signals.users())),
              1);
    };
  }

  /**
   * Under NOMA a stream must be decoded by its user and by all later ones, beside their streams.
   */
  private double cancelling(int[] order, int place) {
    int[] own = reception.beamsOf(order[place]);
    int[] later = reception.beamsOf(Arrays.copyOfRange(order, place + 1, order.length));
    double least = Double.POSITIVE_INFINITY;
    for (int decoder = place; decoder < order.length; decoder++) {
      least = Math.min(least, reception.rate(signals.receiverOf(order[decoder]), own, later, 1));
    }
    return least;
  }

  static int[] allBut(int user, int users) {
    int[] others = new int[users - 1];
    Arrays.setAll(others, k -> k < user ? k : k + 1);
    return others;
  }
}
