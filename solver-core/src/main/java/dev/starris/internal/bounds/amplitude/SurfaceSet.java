package dev.starris.internal.bounds.amplitude;

import dev.starris.internal.linalg.Matrix;
import java.util.List;

/**
 * A set of surfaces, as {@link AmplitudeBound} needs to know it. For every balance t between 0 and
 * 1, each design of the set that meets the targets has Σ_p ρ_p(t) |g_p w| ≥ 1.
 */
interface SurfaceSet {
  /** The rows g_p. */
  Matrix rows();

  /** Writes the ρ_p. A greater balance puts more weight on the first user. */
  void weigh(double balance, double[] weights);

  /**
   * Sets that cover this one; none if splitting would not help.
   *
   * @param reach each |g_p w| where the bound was found
   */
  List<SurfaceSet> split(double balance, double[] reach);
}
