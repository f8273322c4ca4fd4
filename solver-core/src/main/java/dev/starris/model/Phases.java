package dev.starris.model;

/** The relation between an element's transmission and reflection phases. */
public enum Phases {
  /** Each is set freely. */
  INDEPENDENT,
  /** They differ by ±90°, as in a passive lossless element. Only ES and UES are affected. */
  COUPLED
}
