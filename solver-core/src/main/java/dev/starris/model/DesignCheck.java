package dev.starris.model;

import java.util.Optional;

/** A short way to ask whether a design is valid. {@link Evaluation} also gives its rates. */
public final class DesignCheck {
  private DesignCheck() {}

  /** The first constraint that the design breaks, in words; empty if it meets them all. */
  public static Optional<String> fault(
      Channel channel, Demand demand, Surface surface, Design design) {
    return Evaluation.of(channel, demand, surface, design).fault();
  }
}
