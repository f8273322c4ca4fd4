package dev.starris.internal.signals;

import dev.starris.internal.aim.Node;
import dev.starris.internal.linalg.Rows;
import dev.starris.model.Design;
import dev.starris.model.Role;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** One more beam carries a common stream, which every user removes first. They share its rate. */
final class Rsma extends Sharing {
  private final int commonBeam;
  private final Node common;
  private final Shares shares;

  Rsma(Downlink link) {
    super(link);
    commonBeam = link.precoder.beams.rows() - 1;
    int[] others = IntStream.range(0, commonBeam).toArray();
    common =
        tape.min(
            Arrays.stream(signals.receivers(Role.USER))
                .mapToObj(
                    receiver ->
                        link.decoding(receiver, new int[] {commonBeam}, others, tape.constant(1)))
                .map(tape::amount)
                .toList());
    shares = new Shares(tape, users);
  }

  @Override
  Node rate(int user) {
    return tape.add(super.rate(user), commonRate(user));
  }

  @Override
  Node commonRate(int user) {
    return tape.multiply(shares.nodes.get(user), common);
  }

  @Override
  void start(Choice choice, double snr, SplittableRandom random) {
    super.start(choice, snr, random);
    aimCommon(StrictMath.pow(1 + snr, 0.3 * random.nextDouble()));
    shares.set(user -> choice.serves(user) ? 1 : 3);
  }

  /** A design of SDMA gets a weak common beam, since one of 0 could never grow. */
  @Override
  void read(Design design) {
    double[] rates = design.commonRates();
    shares.set(user -> rates.length > 0 ? rates[user] : 1);
    if (Rows.energy(link.precoder.slots.get(0).mix, commonBeam) == 0) {
      aimCommon(0.3);
    }
  }

  @Override
  Design write(Design design) {
    // A hair less, so that rounding cannot put the shares above what the evaluator finds.
    return design.withCommonRates(shares.of(common.value * (1 - 1e-12)));
  }

  private void aimCommon(double amplitude) {
    int[] firstRows =
        IntStream.range(0, users).map(user -> user * signals.userAntennas()).toArray();
    link.steering.aim(commonBeam, firstRows, amplitude);
  }
}
