package dev.starris.model;

/** How unicast users who are served at once share the channel. Time switching ignores it. */
public enum Access {
  /** Each user treats the other streams as noise. */
  SDMA,
  /** Each user first decodes and removes the streams that precede its own in a decoding order. */
  NOMA
}
