package dev.starris;

/** The way to a design. */
public enum Method {
  /** The paper's Algorithms 1 to 3 with a better start and step, and then the direct search. */
  SDP,
  /** A multi-start quasi-Newton search over the surface, at O(MN) a step. */
  DIRECT,
  /**
   * Algorithms 1 to 3 as the paper prints them, from random phases and with no search after them.
   * It is a baseline: the other methods find designs that need less power.
   */
  PUBLISHED
}
