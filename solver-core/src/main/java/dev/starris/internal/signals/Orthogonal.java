package dev.starris.internal.signals;

import dev.starris.internal.aim.Node;
import dev.starris.model.Design;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** A slot for each user: a share of the time that is searched, or under OMA 1/K of the band. */
final class Orthogonal extends Sharing {
  private final @Nullable Shares time;

  Orthogonal(Downlink link) {
    super(link);
    time = link.problem.inTurn() ? new Shares(tape, users) : null;
  }

  @Override
  Node heard(int receiver, int user) {
    Node share = time == null ? tape.constant(1.0 / users) : time.nodes.get(user);
    return tape.multiply(
        share, tape.amount(link.decoding(receiver, link.beamsOf(user), NOBODY, share)));
  }

  @Override
  void start(Choice choice, double snr, SplittableRandom random) {
    super.start(choice, snr, random);
    if (time != null) {
      time.set(user -> choice.serves(user) ? 1 : 0);
    }
  }

  @Override
  void read(Design design) {
    if (time != null) {
      time.set(user -> design.timeShares()[user]);
    }
  }

  @Override
  Design write(Design design) {
    return time == null
        ? design
        : Design.timeSwitched(design.coefficients(), design.beamformers(), time.of(1));
  }
}
