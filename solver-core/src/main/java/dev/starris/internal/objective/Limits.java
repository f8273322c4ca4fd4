package dev.starris.internal.objective;

import dev.starris.internal.cascade.Candidate;

/** What is proven about all surfaces of a scheme, in the cascade's units. */
public interface Limits {
  /** Covers the rounding errors between a checked dual point and the reported number. */
  double SAFETY = 1 - 1e-9;

  /** No design meets these targets with less power. The hint is a design that meets them. */
  double leastPower(double[] targets, Candidate hint);
}
