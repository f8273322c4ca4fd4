package dev.starris.jobs.study;

/** What a key does to a study's rows. */
public enum Role {
  /** It has a column, and a list sweeps it. More values add points, and leave the others alone. */
  AXIS,
  /** It takes one value, which is part of every row's meaning. */
  FIXED,
  /** It takes a list, such as a value for each user, which is part of every row's meaning. */
  LIST,
  /**
   * It says how much to compute, where to read or what to store. A row means the same without it.
   */
  FREE,
  /** Like {@link #FREE}, but it takes a list. */
  FREE_LIST;

  public boolean changesMeaning() {
    return this != FREE && this != FREE_LIST;
  }

  boolean takesSeveral() {
    return this != FIXED && this != FREE;
  }
}
