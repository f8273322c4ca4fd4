package dev.starris.internal.bounds.gain;

import dev.starris.internal.beams.Beamforming;
import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.linalg.ComplexCholesky;
import dev.starris.internal.linalg.Matrix;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Unicast under SDMA where the surface changes nothing, as for a baseline. The best beams are then
 * a convex problem. Its dual says that uplink powers λ with which no user exceeds its target add up
 * to at most the least power.
 */
public final class UplinkBound {
  /** How far below the design's own λ to look, from near to far. */
  private static final double[] RETREATS = {1e-6, 1e-4, 1e-2};

  private UplinkBound() {}

  /** The bound; 0 if no λ near the design's passes the check. */
  public static double around(Cascade cascade, Candidate hint) {
    Matrix h = cascade.channels(hint.coefficients(), cascade.newChannels());
    double[] multipliers = Beamforming.multipliers(cascade, hint);
    for (double retreat : RETREATS) {
      double[] powers = Arrays.stream(multipliers).map(x -> x * (1 - retreat)).toArray();
      if (staysBelowTargets(h, powers, cascade.targets)) {
        return Arrays.stream(powers).sum();
      }
    }
    return 0;
  }

  /** User k's uplink SINR is 1 / E_kk − 1, with E = (I + A A^H)⁻¹ and the rows √λ_k h_k in A. */
  private static boolean staysBelowTargets(Matrix h, double[] powers, double[] targets) {
    int users = powers.length;
    Matrix scaled = h.like().set(h);
    for (int k = 0; k < users; k++) {
      scaled.scaleRow(k, Math.sqrt(powers[k]));
    }
    Matrix system = Matrix.complex(users, users);
    system.setProduct(scaled, Matrix.complex(h.columns, users).setAdjoint(scaled)).addDiagonal(1);
    // The inverse's relative error is about 1e-16 times the condition, which the trace bounds.
    double margin = 1 - 1e-14 * system.trace();
    ComplexCholesky cholesky = new ComplexCholesky(users);
    if (!cholesky.factor(system)) {
      return false;
    }
    cholesky.invert(system);
    return IntStream.range(0, users)
        .allMatch(k -> margin * system.re[k][k] * (1 + targets[k]) >= 1);
  }
}
