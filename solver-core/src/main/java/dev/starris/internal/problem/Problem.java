package dev.starris.internal.problem;

import dev.starris.model.Access;
import dev.starris.model.Aim;
import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Design;
import dev.starris.model.Evaluation;
import dev.starris.model.Scheme;
import dev.starris.model.Signals;
import dev.starris.model.Surface;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.ejml.data.ZMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * A channel, a surface, and the signals and aim of a demand.
 *
 * @param given a design whose surface is to be kept, so that only the beams are free
 * @param heldToRule false if that surface need keep no scheme's rule, as a baseline's need not
 */
public record Problem(
    Channel channel, Demand demand, Surface surface, @Nullable Design given, boolean heldToRule) {
  /** The error that a given surface may have, as after single precision or six printed decimals. */
  private static final double GIVEN_TOLERANCE = 1e-5;

  /** With a surface that is free within its scheme. */
  public Problem(Channel channel, Demand demand, Surface surface) {
    this(channel, demand, surface, null, true);
  }

  public Set<Trait> traits() {
    Set<Trait> traits = Trait.of(demand, surface, channel.antennas());
    if (channel.surfaces().length > 1) {
      traits.add(Trait.SEVERAL_SURFACES);
    }
    return traits;
  }

  public Signals signals() {
    return demand.signals();
  }

  public Aim aim() {
    return demand.aim();
  }

  /** Whether the users are served in turn. */
  public boolean inTurn() {
    return surface.scheme() == Scheme.TS;
  }

  /** Whether each user has a time slot or a band of its own, and so hears no other. */
  public boolean apart() {
    return apart(signals(), surface);
  }

  public static boolean apart(Signals signals, Surface surface) {
    return surface.scheme() == Scheme.TS || signals.access() == Access.OMA;
  }

  /** The surface with the same elements, if none of them has a choice of side. */
  public Surface ordinarySurface() {
    if (inTurn()) {
      return surface;
    }
    Surface plain = Surface.of(Scheme.CONVENTIONAL).withEfficiency(surface.efficiency());
    OptionalInt bits = surface.phaseBits();
    return bits.isPresent() ? plain.withPhaseBits(bits.getAsInt()) : plain;
  }

  public Problem with(Demand other) {
    return new Problem(channel, other, surface, given, heldToRule);
  }

  public Problem with(Surface other) {
    return new Problem(channel, demand, other, given, heldToRule);
  }

  /** Refuses parts whose sizes contradict each other. */
  public void requireFittingSizes() {
    int receivers = signals().receivers();
    int each = signals().userAntennas();
    if (receivers * each != channel.users() || channel.transmissionUsers() % each != 0) {
      throw new IllegalArgumentException(
          "the demand has %s users%s but the channel has %s: give a target for each user"
              .formatted(
                  receivers,
                  each > 1 ? " with " + each + " antennas, each on one side," : "",
                  channel.users()));
    }
    if (given == null) {
      return;
    }
    List<ZMatrixRMaj> theta = given.scattering();
    int rows = theta.isEmpty() ? receivers : channel.elements();
    for (ZMatrixRMaj matrix : theta.isEmpty() ? List.of(given.coefficients()) : theta) {
      if (matrix.numRows != rows || matrix.numCols != channel.elements()) {
        throw new IllegalArgumentException(
            "the coefficients must be %s×%s, a row for each %s, not %s×%s"
                .formatted(
                    rows,
                    channel.elements(),
                    theta.isEmpty() ? "user" : "element",
                    matrix.numRows,
                    matrix.numCols));
      }
    }
  }

  /** The evaluator's verdict. */
  public Evaluation judge(Design design) {
    if (!heldToRule) {
      return Evaluation.of(channel, demand, design);
    }
    Evaluation strict = Evaluation.of(channel, demand, surface, design);
    return strict.brokenRule().isPresent() && isOnlyRounded(design)
        ? Evaluation.of(channel, demand, design)
        : strict;
  }

  /** A passive surface that was given is not ours to make exact. The rest is judged as ever. */
  private boolean isOnlyRounded(Design design) {
    return given != null
        && surface.amplifier().isEmpty()
        && Evaluation.of(channel, demand, surface, design, GIVEN_TOLERANCE).brokenRule().isEmpty();
  }
}
