package dev.starris;

import dev.starris.model.Channel;
import dev.starris.model.Surface;
import org.ejml.data.ZMatrixRMaj;

/**
 * A way to set the surface without optimising it. The beams are still the best for that surface.
 * Later releases may add constants.
 */
public enum Baseline {
  /** Random phases, with each element's energy split evenly between the sides that have users. */
  RANDOM(RandomPhases::draw),
  /** No surface, so that only the direct links serve the users. */
  NONE((channel, surface, seed) -> new ZMatrixRMaj(channel.users(), channel.elements()));

  /** Chooses the coefficients, a row for each user. It must keep no state. */
  private interface Choice {
    ZMatrixRMaj of(Channel channel, Surface surface, long seed);
  }

  @SuppressWarnings("ImmutableEnumChecker") // Every choice is a function without state.
  private final Choice choice;

  Baseline(Choice choice) {
    this.choice = choice;
  }

  ZMatrixRMaj coefficients(Channel channel, Surface surface, long seed) {
    return choice.of(channel, surface, seed);
  }
}
