package dev.starris.internal.bounds;

import dev.starris.internal.bounds.amplitude.AmplitudeBound;
import dev.starris.internal.bounds.amplitude.SharedPhaseBound;
import dev.starris.internal.bounds.beam.BeamBranching;
import dev.starris.internal.bounds.gain.NomaBound;
import dev.starris.internal.bounds.gain.UplinkBound;
import dev.starris.internal.bounds.gain.WeightedGainBound;
import dev.starris.internal.bounds.modes.Antennas;
import dev.starris.internal.bounds.modes.SumRateBound;
import dev.starris.internal.bounds.modes.TargetBound;
import dev.starris.internal.bounds.twousers.TwoUserBound;
import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Shape;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Rows;
import dev.starris.internal.objective.Limits;
import dev.starris.internal.problem.Scope;
import dev.starris.internal.problem.Trait;
import dev.starris.model.Phases;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import dev.starris.model.Traffic;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The bounds that one kind of surface has of its own, for users who are served at once. Those of
 * any surface that relaxes it hold too.
 */
public final class PowerBounds {
  /** The problems that these bounds, and those of the goals that use them, hold for. */
  public static final Scope SCOPE =
      Scope.of(Trait.SUM_RATE, Trait.MIN_RATE, Trait.MULTICAST, Trait.NOMA);

  /** Up to here, branching on the elements leaves little to branching on the beam. */
  private static final int FEW_ELEMENTS = 16;

  private final Cascade cascade;

  /** The tightest comes first. Each is tried only if those before it leave a gap. */
  private final List<ToDoubleFunction<Candidate>> bounds = new ArrayList<>();

  private final @Nullable TwoUserBound twoUsers;
  private final @Nullable WeightedGainBound weightedGains;

  /** The scheme for the bounds on the channel's modes, if they can add anything. */
  private final @Nullable Scheme byModes;

  public PowerBounds(Cascade channels, Surface surface, int nodeBudget) {
    cascade = channels.withOwnTargets();
    Shape shape = cascade.shape;
    Scheme scheme = surface.scheme();
    twoUsers =
        boundsTwoUsers(shape, surface) ? new TwoUserBound(cascade, surface, nodeBudget) : null;
    byModes = boundsModes(shape, surface) ? scheme : null;
    if (shape.traffic() == Traffic.UNICAST && !shape.noma() && isLoosest(surface)) {
      bounds.add(hint -> cascade.hasOnlyDirectLinks() ? UplinkBound.around(cascade, hint) : 0);
    }
    if (twoUsers != null) {
      bounds.add(twoUsers::around);
    }
    if (byModes != null) {
      bounds.add(hint -> TargetBound.leastPower(Antennas.of(cascade, scheme), cascade.targets));
    }
    boolean amplitudes = AmplitudeBound.suits(shape, surface);
    if (amplitudes) {
      bounds.add(new AmplitudeBound(cascade, surface, nodeBudget)::around);
    }
    if (branchesOnTheBeam(shape, surface) && (!amplitudes || shape.elements() > FEW_ELEMENTS)) {
      bounds.add(new BeamBranching(cascade, surface, nodeBudget)::leastPower);
    }
    if (isLoosest(surface)) {
      addGeneralBounds(shape, scheme);
    }
    weightedGains = isLoosest(surface) ? new WeightedGainBound(cascade, scheme) : null;
  }

  /** Whether no other surface relaxes this one, so that it must have a bound for every problem. */
  private static boolean isLoosest(Surface surface) {
    return (surface.scheme() == Scheme.ES || surface.scheme() == Scheme.CONVENTIONAL)
        && surface.phaseBits().isEmpty()
        && !surface.couplesPhases();
  }

  /**
   * The lossless surfaces whose bounds are worth finding for a surface, itself first if it has any.
   */
  public static List<Surface> worthBounding(Shape shape, Surface surface) {
    Surface independent = Surface.of(surface.scheme());
    Surface continuous =
        surface.couplesPhases() ? independent.withPhases(Phases.COUPLED) : independent;
    List<Surface> chain = new ArrayList<>();
    surface.phaseBits().ifPresent(bits -> chain.add(continuous.withPhaseBits(bits)));
    if (surface.couplesPhases()) {
      chain.add(Surface.of(Scheme.ES).withPhases(Phases.COUPLED));
    }
    chain.add(independent);
    if (!isLoosest(independent)) {
      chain.add(Surface.of(Scheme.ES));
    }
    chain.removeIf(link -> !hasOwn(shape, link));
    return chain;
  }

  private static boolean hasOwn(Shape shape, Surface surface) {
    return isLoosest(surface)
        || boundsTwoUsers(shape, surface)
        || boundsModes(shape, surface)
        || AmplitudeBound.suits(shape, surface)
        || branchesOnTheBeam(shape, surface);
  }

  private static boolean boundsTwoUsers(Shape shape, Surface surface) {
    return TwoUserBound.suits(shape, surface) && (shape.antennas() == 2 || isLoosest(surface));
  }

  /**
   * The gains alone are enough for one antenna, and so is the determinant for two users and two
   * antennas. Mixtures of MS surfaces reach all that those of ES do.
   */
  private static boolean boundsModes(Shape shape, Surface surface) {
    return shape.traffic() == Traffic.UNICAST
        && !shape.noma()
        && shape.users() > 1
        && Antennas.fit(shape.users(), shape.elements(), shape.antennas())
        && shape.antennas() > (TwoUserBound.suits(shape, surface) ? 2 : 1)
        && (isLoosest(surface) || surface.equals(Surface.of(Scheme.UES)));
  }

  /** For one beam and coupled phases, the amplitudes' bound is the better one. */
  private static boolean branchesOnTheBeam(Shape shape, Surface surface) {
    return shape.beams() == 1
        && surface.phaseBits().isPresent()
        && BeamBranching.suits(shape, surface);
  }

  /** The bound for these targets. The better the hint that meets them, the sooner it is found. */
  public double around(double[] targets, Candidate hint) {
    System.arraycopy(targets, 0, cascade.targets, 0, targets.length);
    double best = 0;
    for (ToDoubleFunction<Candidate> bound : bounds) {
      if (best < hint.power() * (1 - 10 * Limits.CLOSE_ENOUGH)) {
        best = Math.max(best, bound.applyAsDouble(hint));
      }
    }
    if (weightedGains != null && best < reachOfGains(hint) * (1 - 10 * Limits.CLOSE_ENOUGH)) {
      best = Math.max(best, weightedGains.around(hint));
    }
    return best * Limits.SAFETY;
  }

  /** A bound on the weighted sum rate in nats; +∞ where there is none. */
  public double sumRate(double[] weights, double budget, Candidate hint) {
    double best =
        twoUsers != null && hint.power() > 0
            ? twoUsers.sumRate(weights, budget, hint)
            : Double.POSITIVE_INFINITY;
    if (byModes == null || best * hint.cost() < 1 + 10 * Limits.CLOSE_ENOUGH) {
      return best;
    }
    Antennas antennas = Antennas.of(cascade, byModes);
    return Math.min(
        best, SumRateBound.curve(antennas, weights, curve -> budget).applyAsDouble(budget));
  }

  private void addGeneralBounds(Shape shape, Scheme scheme) {
    if (shape.traffic() == Traffic.MULTICAST && shape.users() > shape.sides()) {
      bounds.add(new SharedPhaseBound(cascade, scheme)::around);
    }
    if (shape.noma()) {
      NomaBound noma = new NomaBound(cascade, scheme);
      bounds.add(hint -> noma.around(cascade.targets, hint));
    }
  }

  /** A bound that ignores interference cannot pass what the hint's surface needs without it. */
  private double reachOfGains(Candidate hint) {
    if (byModes == null) {
      return hint.power();
    }
    Matrix h = cascade.channels(hint.coefficients(), cascade.newChannels());
    return IntStream.range(0, h.rows())
        .mapToDouble(k -> cascade.targets[k] / Rows.energy(h, k))
        .sum();
  }
}
