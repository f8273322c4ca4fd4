package dev.starris.internal.signals;

import dev.starris.internal.aim.Node;
import dev.starris.model.Design;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A stream must be decoded by its user and by all later ones, beside the later streams. */
final class Noma extends Sharing {
  /** By stream and by the user who decodes it. */
  private final List<List<Decoding>> decodings = new ArrayList<>();

  private List<Integer> order = List.of();

  Noma(Downlink link) {
    super(link);
  }

  @Override
  Node rate(int user) {
    List<Decoding> atEach =
        IntStream.range(0, users)
            .mapToObj(
                k ->
                    link.decoding(
                        signals.receiverOf(k), link.beamsOf(user), NOBODY, tape.constant(1)))
            .toList();
    decodings.add(atEach);
    return tape.min(atEach.stream().map(tape::amount).toList());
  }

  @Override
  void choose(Choice choice) {
    order = choice.order();
    for (int user = 0; user < users; user++) {
      int[] later = link.beamsOf(from(order.indexOf(user) + 1));
      for (int decoder = 0; decoder < users; decoder++) {
        Decoding decoding = decodings.get(user).get(decoder);
        decoding.others = later;
        decoding.needed = order.indexOf(decoder) >= order.indexOf(user);
      }
    }
  }

  /** The powers fall along the order by the factor that would give all the same rate. */
  @Override
  void start(Choice choice, double snr, SplittableRandom random) {
    double fall = StrictMath.pow(1 + snr, -0.5 / Math.max(1, Integer.bitCount(choice.served())));
    double amplitude = 1;
    for (int place = 0; place < users; place++) {
      boolean served = choice.serves(order.get(place));
      link.aim(order.get(place), from(place), served ? amplitude : 0);
      amplitude *= served ? fall : 1;
    }
  }

  @Override
  Design write(Design design) {
    return design.withDecodingOrder(from(0));
  }

  private int[] from(int place) {
    return order.subList(place, users).stream().mapToInt(user -> user).toArray();
  }
}
