package dev.starris.internal.beams;

/**
 * How exactly a value is wanted.
 *
 * @param smoothing rounds the kinks that multicast has where channels are parallel, as if each user
 *     had this share of its gain again on an antenna of its own
 * @param lastStep an iteration that converges quadratically ends after a relative step this small
 */
public record Precision(double smoothing, double lastStep) {
  public static final Precision EXACT = new Precision(0, 1e-7);

  /** Good enough to compare surfaces that differ by whole steps of phase. */
  public static final Precision SCREENING = new Precision(1e-6, 0.1);

  public static Precision smoothed(double smoothing) {
    return new Precision(smoothing, EXACT.lastStep);
  }
}
