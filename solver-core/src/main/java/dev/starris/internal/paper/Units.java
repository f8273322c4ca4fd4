package dev.starris.internal.paper;

/** The units in which Algorithms 1 and 2 measure their steps and penalties. */
enum Units {
  /**
   * Lemma 1 is scaled to balance the steps of the surface and the beams, and the penalties are
   * multiples of the present power. No result then depends on the units of the problem.
   */
  RELATIVE,
  /** Lemma 1 is not scaled, the channels are over the noise amplitude, and penalties are in W. */
  PRINTED
}
