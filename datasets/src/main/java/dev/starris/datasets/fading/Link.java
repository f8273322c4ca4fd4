package dev.starris.datasets.fading;

/**
 * How one hop attenuates and fades.
 *
 * @param referenceGain the power gain at one metre, as a ratio
 * @param exponent the path-loss exponent
 * @param ricianFactor line-of-sight over scattered power: 0 is Rayleigh, infinity has no scatter
 */
public record Link(double referenceGain, double exponent, double ricianFactor) {
  /** The amplitudes of an entry's two parts at this distance. */
  Amplitudes at(double metres) {
    double gain = referenceGain * StrictMath.pow(metres, -exponent);
    double scatteredShare = 1 / (ricianFactor + 1);
    return new Amplitudes(
        Math.sqrt(gain * (1 - scatteredShare)), Math.sqrt(gain * scatteredShare / 2));
  }

  /**
   * The modulus of the line of sight, and the deviation of the scatter's real and imaginary part.
   */
  record Amplitudes(double lineOfSight, double scatter) {}
}
