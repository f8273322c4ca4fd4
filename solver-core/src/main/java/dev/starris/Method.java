package dev.starris;

/** The way to a design. */
public enum Method {
  /** The paper's Algorithms 1 to 3, on the SDP core. */
  SDP,
  /** A multi-start quasi-Newton search over the surface, at O(MN) a step. */
  DIRECT
}
