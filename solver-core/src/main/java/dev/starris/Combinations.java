package dev.starris;

import dev.starris.internal.problem.Problem;
import dev.starris.model.Access;
import dev.starris.model.Beams;
import dev.starris.model.Demand;
import dev.starris.model.Scheme;
import dev.starris.model.Signals;
import dev.starris.model.Surface;

/** Refuses the surfaces that have no meaning with some schemes or signals, each with the reason. */
final class Combinations {
  private Combinations() {}

  static void require(Surface surface, Demand demand, int elements, int antennas) {
    Signals signals = demand.signals();
    demand.requireAntennas(antennas);
    refuseIf(
        signals.receivers() * signals.userAntennas() > SolverSettings.MAX_ANTENNAS,
        "all receivers together may have at most "
            + SolverSettings.MAX_ANTENNAS
            + " antennas: use fewer");
    refuseIf(
        signals.beams() == Beams.ZERO_FORCING && Problem.apart(signals, surface),
        "under ts and OMA no user hears another, so there is nothing to force to zero: use matched beams");
    refuseIf(
        signals.beams() == Beams.ZERO_FORCING && signals.access() == Access.NOMA,
        "under NOMA a user must hear the streams that it removes, so none can be forced to zero: use other beams");
    boolean oneSide = surface.feedsOneSide();
    if (surface.amplifier().isPresent()) {
      requireFreePhases(surface, "an active surface");
      refuseIf(
          !(oneSide || surface.scheme() == Scheme.ES || surface.scheme() == Scheme.CONVENTIONAL),
          "an active surface has free amplitudes and serves all users at once: use the scheme es, conventional or reflect-only");
      refuseIf(
          surface.efficiency() != 1,
          "an active surface's gain is free, so an efficiency means nothing: remove it");
      refuseIf(
          surface.groupSize() > 1,
          "an active surface is modelled only as diagonal: remove the group size or the amplifier");
      refuseIf(
          signals.uplink(),
          "an active surface is modelled only in the downlink: remove the amplifier or the uplink");
    } else if (surface.groupSize() > 1) {
      requireFreePhases(surface, "a beyond-diagonal surface");
      refuseIf(
          !(oneSide || surface.scheme() == Scheme.ES),
          "a beyond-diagonal surface mixes its elements, so they have no mode or split of their own: use the scheme es or reflect-only");
      refuseIf(
          elements > SolverSettings.MAX_GROUPED_ELEMENTS,
          "a beyond-diagonal design is two M×M matrices, so it takes at most "
              + SolverSettings.MAX_GROUPED_ELEMENTS
              + " elements, not "
              + elements);
    }
  }

  private static void requireFreePhases(Surface surface, String kind) {
    refuseIf(
        surface.couplesPhases() || surface.phaseBits().isPresent(),
        kind
            + " is modelled only with independent, continuous phases: remove the coupling and the phase bits");
  }

  private static void refuseIf(boolean wrong, String reason) {
    if (wrong) {
      throw new IllegalArgumentException(reason);
    }
  }
}
