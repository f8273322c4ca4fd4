package dev.starris.datasets.fading;

import java.util.Optional;
import org.ejml.data.ZMatrixRMaj;

/**
 * How one hop attenuates and fades.
 *
 * @param referenceGain the power gain at one metre, as a ratio
 * @param exponent the path-loss exponent
 * @param ricianFactor line-of-sight over scattered power: 0 is Rayleigh, infinity has no scatter
 * @param urban a law whose loss comes on top. For it alone, give a gain of 1 and an exponent of 0.
 */
public record Link(
    double referenceGain, double exponent, double ricianFactor, Optional<UrbanLaw> urban) {
  public Link(double referenceGain, double exponent, double ricianFactor) {
    this(referenceGain, exponent, ricianFactor, Optional.empty());
  }

  /** The amplitudes of an entry's two parts between places that are so many metres apart. */
  Amplitudes between(Position from, Position to, double metres, Waves waves) {
    double gain = referenceGain * StrictMath.pow(metres, -exponent);
    if (urban.isPresent()) {
      gain *= StrictMath.pow(10, -urban.get().lossDb(from, to, waves.carrierHertz()) / 10);
    }
    double scatteredShare = 1 / (ricianFactor + 1);
    return new Amplitudes(
        Math.sqrt(gain * (1 - scatteredShare)), Math.sqrt(gain * scatteredShare / 2));
  }

  /**
   * The modulus of the line of sight, and the deviation of the scatter's real and imaginary part.
   */
  record Amplitudes(double lineOfSight, double scatter) {
    /** Scales a line of sight of modulus 1, and adds the scatter, from the start of this row on. */
    void fade(ZMatrixRMaj link, int row, double[] draws) {
      int start = link.getIndex(row, 0);
      for (int i = 0; i < draws.length; i++) {
        link.data[start + i] = lineOfSight * link.data[start + i] + scatter * draws[i];
      }
    }
  }
}
