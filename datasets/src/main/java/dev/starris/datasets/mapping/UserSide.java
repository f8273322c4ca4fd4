package dev.starris.datasets.mapping;

/** Where a user of a file stands. */
public enum UserSide {
  /** On the transmission side. */
  T,
  /** On the reflection side. */
  R,
  /** Left out of the study. */
  NONE
}
