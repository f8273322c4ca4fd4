package dev.starris.model;

/** What a receiver is there for. Only a user gets a stream. Later releases may add constants. */
public enum Role {
  USER,
  /** Tries to decode each user's stream, with the other users' streams as noise. */
  EAVESDROPPER,
  /** Collects all the signal power that reaches it. */
  HARVESTER
}
