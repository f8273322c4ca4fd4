package dev.starris.internal.bounds;

import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Shape;
import dev.starris.internal.objective.Limits;
import dev.starris.model.Access;
import dev.starris.model.Scheme;
import dev.starris.model.Traffic;
import java.util.function.ToDoubleFunction;

/**
 * The best known bound for a scheme that serves its users at once. That of ES holds for every such
 * scheme; conventional surfaces have a tighter one of their own.
 */
public final class PowerBounds {
  /** A bound this close to a design (0.004 dB) is not improved. */
  static final double CLOSE_ENOUGH = 1e-3;

  private final Cascade cascade;
  private final WeightedGainBound weightedGains;

  /** A bound that is usually tighter, for the shapes that have one. */
  private final ToDoubleFunction<Candidate> special;

  /** For ES or for conventional surfaces. */
  public PowerBounds(Cascade channels, Scheme scheme) {
    cascade = channels.withOwnTargets();
    Shape shape = cascade.shape;
    weightedGains = new WeightedGainBound(cascade, scheme);
    special = special(shape, scheme);
  }

  private ToDoubleFunction<Candidate> special(Shape shape, Scheme scheme) {
    if (shape.traffic() == Traffic.MULTICAST) {
      return shape.users() > shape.sides()
          ? new SharedPhaseBound(cascade, scheme)::around
          : hint -> 0;
    }
    if (shape.access() == Access.NOMA) {
      NomaBound noma = new NomaBound(cascade, scheme);
      return hint -> noma.around(cascade.targets, hint);
    }
    return shape.users() == 2 && shape.sides() == 2 && shape.antennas() > 1
        ? new TwoUserBound(cascade, scheme)::around
        : hint -> 0;
  }

  /** The bound for these targets. The better the hint that meets them, the sooner it is found. */
  public double around(double[] targets, Candidate hint) {
    System.arraycopy(targets, 0, cascade.targets, 0, targets.length);
    double bound = hasFixedUnicastChannels() ? UplinkBound.around(cascade, hint) : 0;
    if (bound < hint.power() * (1 - CLOSE_ENOUGH)) {
      bound = Math.max(bound, special.applyAsDouble(hint));
    }
    if (bound < hint.power() * (1 - 10 * CLOSE_ENOUGH)) {
      bound = Math.max(bound, weightedGains.around(hint));
    }
    return bound * Limits.SAFETY;
  }

  private boolean hasFixedUnicastChannels() {
    Shape shape = cascade.shape;
    return shape.traffic() == Traffic.UNICAST
        && shape.access() == Access.SDMA
        && cascade.hasOnlyDirectLinks();
  }
}
