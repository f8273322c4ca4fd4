package dev.starris.internal.sdp.problem;

/**
 * When the interior-point method ends.
 *
 * @param tolerance the residuals and gap of an optimal point
 * @param relaxedTolerance those of an almost optimal one
 */
public record SdpSettings(double tolerance, double relaxedTolerance, int maxIterations) {
  public static final SdpSettings DEFAULT = new SdpSettings(1e-8, 1e-4, 150);
}
