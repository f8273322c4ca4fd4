package dev.starris.model;

/** What a design is to achieve. Later releases may add constants. */
public enum Objective {
  /** The least base-station power that meets every user's target. */
  POWER,
  /** The greatest weighted sum of the users' rates within a power budget. */
  SUM_RATE,
  /** The greatest rate that every user reaches within a power budget. */
  MIN_RATE
}
