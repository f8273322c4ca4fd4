package dev.starris.model;

/**
 * Where the users' beams may point. Their powers are optimised in any case. Later releases may add
 * constants.
 */
public enum Beams {
  /** Anywhere. */
  OPTIMISED,
  /** No user hears another user's beam. */
  ZERO_FORCING,
  /** Each beam follows its user's channel. */
  MATCHED
}
