package dev.starris.datasets.fading;

/** The carrier, and the form that the line of sight takes on every link. */
public record Waves(Front front, double carrierHertz) {
  /** Plane waves, which like a path-loss exponent do not depend on the carrier. */
  public static final Waves STANDARD = new Waves(Front.PLANE, 3.5e9);

  /** How the phases of a line of sight come about. */
  public enum Front {
    /** From the direction between the two ends: the far field. */
    PLANE,
    /** From the exact distance between each two elements or antennas: the near field. */
    SPHERICAL,
    /** As for a plane wave, with directions that each realization draws anew. */
    RANDOM
  }

  public Waves {
    if (!(carrierHertz > 0) || Double.isInfinite(carrierHertz)) {
      throw new IllegalArgumentException("the carrier needs a frequency above 0");
    }
  }

  /** In metres. */
  double wavelength() {
    return 299_792_458 / carrierHertz;
  }
}
