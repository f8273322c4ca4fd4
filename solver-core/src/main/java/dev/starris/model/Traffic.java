package dev.starris.model;

/** What the base station sends. */
public enum Traffic {
  /** A stream of its own to each user. */
  UNICAST,
  /** One stream to all users. */
  MULTICAST
}
