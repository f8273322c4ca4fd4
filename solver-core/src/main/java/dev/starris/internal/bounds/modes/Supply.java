package dev.starris.internal.bounds.modes;

/** How the elements' energy is divided between the sides. A direct link always has its own. */
public enum Supply {
  /** As each element likes. */
  FREE,
  /** In one ratio for all elements, whichever that is. */
  UNIFORM,
  /** Not at all: the paths already include each side's share. */
  FIXED
}
