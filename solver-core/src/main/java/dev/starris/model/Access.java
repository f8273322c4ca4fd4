package dev.starris.model;

/**
 * How unicast users who are served at once share the channel. Time switching ignores it. Later
 * releases may add constants.
 */
public enum Access {
  /** Each user treats the other streams as noise. */
  SDMA,
  /** Each user first decodes and removes the streams that precede its own in a decoding order. */
  NOMA,
  /** Each user first decodes and removes one common stream, whose rate the users share. */
  RSMA,
  /** Each of K users has 1/K of the band and of the noise, and all share one surface. */
  OMA
}
