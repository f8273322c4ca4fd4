package dev.starris.internal.bounds.amplitude;

import dev.starris.internal.linalg.Matrix;
import java.util.Arrays;
import java.util.List;

/**
 * Surfaces with coupled phases whose users receive the beam at a difference of phase near φ.
 *
 * <p>With c_t = (p + q)/2 and c_r = (p − q)/2 for two phasors, an element adds at most (|x α + y β|
 * + |x α − y β|) / 2 to a weighted sum of the users' amplitudes, where x has the phase φ. Within an
 * arc of φ, that sum loses at most the cosine of a quarter of the arc.
 */
final class CoupledPhaseSet implements SurfaceSet {
  private final PathFactors factors;
  private final double centre;
  private final double width;
  private final double scale;
  private final double[] first;
  private final double[] second;

  /** Each path's Re(e^{jφ} α conj β). */
  private final double[] overlaps;

  /** A turn by 180° only exchanges p and q, so half the circle covers all surfaces. */
  CoupledPhaseSet(PathFactors factors) {
    this(factors, factors.sizes(0), factors.sizes(1), 0, Math.PI);
  }

  private CoupledPhaseSet(
      PathFactors factors, double[] first, double[] second, double centre, double width) {
    this.factors = factors;
    this.first = first;
    this.second = second;
    this.centre = centre;
    this.width = width;
    scale = 0.5 / StrictMath.cos(width / 4);
    double cos = StrictMath.cos(centre);
    double sin = StrictMath.sin(centre);
    double[][] re = factors.amplitudes.re;
    double[][] im = factors.amplitudes.im;
    overlaps = new double[factors.paths];
    Arrays.setAll(
        overlaps,
        p ->
            cos * (re[0][p] * re[1][p] + im[0][p] * im[1][p])
                - sin * (im[0][p] * re[1][p] - re[0][p] * im[1][p]));
  }

  @Override
  public Matrix rows() {
    return factors.directions;
  }

  @Override
  public void weigh(double balance, double[] weights) {
    for (int p = 0; p < weights.length; p++) {
      double x = balance * first[p];
      double y = (1 - balance) * second[p];
      // The margin covers the cancellation in the second root.
      double square = (x * x + y * y) * (1 + 1e-14);
      double cross = 2 * balance * (1 - balance) * overlaps[p];
      weights[p] = scale * (Math.sqrt(square + cross) + Math.sqrt(square - cross));
    }
  }

  @Override
  public List<SurfaceSet> split(double balance, double[] reach) {
    return List.of(
        new CoupledPhaseSet(factors, first, second, centre - width / 4, width / 2),
        new CoupledPhaseSet(factors, first, second, centre + width / 4, width / 2));
  }
}
