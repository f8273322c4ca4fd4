package dev.starris.internal.bounds.amplitude;

import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Shape;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Rows;
import dev.starris.model.Scheme;

/**
 * The channels as amplitudes along shared rows. Every user sees element m along the same unit row
 * g_m of G, so with target 1 user k receives Σ_m α_km c_m (g_m w). Each user's direct link is a
 * further path of its own.
 */
final class PathFactors {
  /** The g_m as rows. */
  final Matrix directions;

  /** The α_k as rows. */
  final Matrix amplitudes;

  final int paths;
  private final Cascade cascade;
  private final Shape shape;
  private final Scheme scheme;
  private final Matrix rows;

  /** With {@code directPaths}, the direct links have paths even if they are all zero. */
  PathFactors(Cascade cascade, Scheme scheme, boolean directPaths) {
    this.cascade = cascade;
    this.scheme = scheme;
    shape = cascade.shape;
    paths = shape.elements() + (directPaths ? shape.users() : 0);
    directions = Matrix.complex(paths, shape.antennas());
    amplitudes = Matrix.complex(shape.users(), paths);
    rows = cascade.newChannels();
  }

  /** Factors the present channels, in units in which the given power is 1. */
  void load(double power) {
    for (int p = 0; p < paths; p++) {
      int path = Math.min(p, shape.elements());
      int strongest = 0;
      for (int k = 0; k < shape.users(); k++) {
        boolean reached =
            p < shape.elements()
                ? shape.reaches(scheme, p, shape.side(k))
                : p == shape.elements() + k;
        cascade.copyPath(k, path, reached ? Math.sqrt(power / cascade.targets[k]) : 0, rows, k, 0);
        strongest = Rows.energy(rows, k) > Rows.energy(rows, strongest) ? k : strongest;
      }
      double length = Math.sqrt(Rows.energy(rows, strongest));
      for (int n = 0; n < shape.antennas(); n++) {
        directions.set(
            p,
            n,
            length > 0 ? rows.re[strongest][n] / length : n == 0 ? 1 : 0,
            length > 0 ? rows.im[strongest][n] / length : 0);
      }
      for (int k = 0; k < shape.users(); k++) {
        amplitudes.set(
            k, p, Rows.innerRe(rows, k, directions, p), Rows.innerIm(rows, k, directions, p));
      }
    }
  }

  boolean hasOneUser() {
    return shape.users() == 1;
  }

  /** Each path's |α| for a user; all 0 if there is no such user. */
  double[] sizes(int user) {
    double[] sizes = new double[paths];
    for (int p = 0; p < paths && user < shape.users(); p++) {
      double re = amplitudes.re[user][p];
      double im = amplitudes.im[user][p];
      sizes[p] = Math.sqrt(re * re + im * im);
    }
    return sizes;
  }
}
