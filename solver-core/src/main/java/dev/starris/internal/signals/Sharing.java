package dev.starris.internal.signals;

import dev.starris.internal.aim.Node;
import dev.starris.internal.aim.Tape;
import dev.starris.model.Design;
import dev.starris.model.Signals;
import dev.starris.model.Traffic;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * How the users share the downlink. This is SDMA, where each has a stream and hears the others as
 * noise. Every other access says how it differs.
 */
class Sharing {
  static final int[] NOBODY = {};

  final Downlink link;
  final Tape tape;
  final Signals signals;
  final int users;

  Sharing(Downlink link) {
    this.link = link;
    tape = link.tape;
    signals = link.problem.signals();
    users = signals.users();
  }

  static Sharing of(Downlink link) {
    Signals signals = link.problem.signals();
    if (link.problem.inTurn()) {
      return new Orthogonal(link);
    }
    if (signals.traffic() == Traffic.MULTICAST) {
      return new Multicast(link);
    }
    return switch (signals.access()) {
      case SDMA -> new Sharing(link);
      case NOMA -> new Noma(link);
      case RSMA -> new Rsma(link);
      case OMA -> new Orthogonal(link);
    };
  }

  /** Writes the user's rate onto the tape. */
  Node rate(int user) {
    return heard(signals.receiverOf(user), user);
  }

  /** Writes the rate of a user's stream at a receiver that removes no other user's. */
  Node heard(int receiver, int user) {
    int[] others = IntStream.range(0, users).filter(other -> other != user).toArray();
    return tape.amount(
        link.decoding(receiver, link.beamsOf(user), link.beamsOf(others), tape.constant(1)));
  }

  /** The user's share of a common stream's rate. */
  Node commonRate(int user) {
    return tape.constant(0);
  }

  void choose(Choice choice) {}

  /** Points the beams, with amplitudes whose squares add up to about 1. */
  void start(Choice choice, double snr, SplittableRandom random) {
    double amplitude = 1 / Math.sqrt(Math.max(1, Integer.bitCount(choice.served())));
    for (int user = 0; user < users; user++) {
      link.aim(user, new int[] {user}, choice.serves(user) ? amplitude : 0);
    }
  }

  /** Takes its own variables from a design, after the beams. */
  void read(Design design) {}

  /** Adds its own parts to a design. */
  Design write(Design design) {
    return design;
  }
}
