package dev.starris.model;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The part of an {@link Evaluation} that holds the beams to the rules of their signals. */
record BeamCheck(Design design, Quantities quantities, double tolerance) {
  Optional<String> fault() {
    double excess = Arrays.stream(design.commonRates).sum() - quantities.commonLimit;
    if (excess > tolerance * Arrays.stream(quantities.rates).max().orElseThrow()) {
      return Optional.of(
          String.format(
              Locale.ROOT,
              "its common rates exceed what every user can decode by %.3g bit/s/Hz",
              excess));
    }
    Signals signals = quantities.reception.signals;
    for (int beam = 0; signals.beams() != Beams.OPTIMISED && beam < signals.users(); beam++) {
      for (int user = 0; user < signals.users(); user++) {
        // It is NaN, and breaks no rule, where the beam or the channel is zero.
        double along = squaredCosine(signals.receiverOf(user), beam);
        if (signals.beams() == Beams.MATCHED && user == beam && along < 1 - tolerance) {
          return Optional.of("beam " + beam + " is not matched to its user");
        }
        if (signals.beams() == Beams.ZERO_FORCING && user != beam && along > tolerance) {
          return Optional.of("beam " + beam + " is not zero-forcing: user " + user + " hears it");
        }
      }
    }
    return Optional.empty();
  }

  private double squaredCosine(int receiver, int beam) {
    Reception reception = quantities.reception;
    return reception.snr(receiver, beam)
        * reception.signals.noiseWatts(receiver)
        / Reception.energy(reception.h, receiver, receiver + 1)
        / Reception.energy(design.beamformers, beam, beam + 1);
  }
}
