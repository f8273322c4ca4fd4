package dev.starris.internal.signals;

import dev.starris.internal.aim.Node;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** One stream for all. A user's rate is that at which it could decode it. */
final class Multicast extends Sharing {
  Multicast(Downlink link) {
    super(link);
  }

  @Override
  Node heard(int receiver, int user) {
    return tape.amount(link.decoding(receiver, link.beamsOf(0), NOBODY, tape.constant(1)));
  }

  @Override
  void start(Choice choice, double snr, SplittableRandom random) {
    link.aim(0, IntStream.range(0, users).filter(choice::serves).toArray(), 1);
  }
}
