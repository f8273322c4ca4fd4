package dev.starris.model;

/**
 * How the surface serves its two sides. With users on one side only, every scheme but {@code TS} is
 * an ordinary RIS, whose elements all give their whole energy to that side, unless the surface
 * {@linkplain Surface#withKeptHalves keeps its halves}.
 */
public enum Scheme {
  /** Energy splitting: each element divides its energy between the sides as it likes. */
  ES,
  /** Mode switching: each element either transmits or reflects. */
  MS,
  /** Time switching: the whole surface serves one user at a time. */
  TS,
  /** Uniform energy splitting: all elements share one split. */
  UES,
  /** Two ordinary surfaces: the first ⌊M/2⌋ elements transmit and the others reflect. */
  CONVENTIONAL
}
