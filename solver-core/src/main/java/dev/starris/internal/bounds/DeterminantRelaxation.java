package dev.starris.internal.bounds;

import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.cascade.Shape;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Rows;
import dev.starris.internal.linalg.Vectors;
import dev.starris.internal.sdp.lowrank.LowRankSdp;
import dev.starris.model.Scheme;

/**
 * The convex set of gains that relaxed surfaces reach with two users and two antennas. A side's
 * common phase is free, so δ may be the determinant's real part. Then a, b and δ are Hermitian
 * forms in (c_t, conj c_r), and the set's extent in any direction is an SDP.
 */
final class DeterminantRelaxation implements GainRelaxation {
  private static final double TOLERANCE = 1e-7;

  private final Cascade cascade;
  private final SurfaceRows rows;
  private final LowRankSdp sdp;

  DeterminantRelaxation(Cascade cascade, Scheme scheme) {
    this.cascade = cascade;
    rows = new SurfaceRows(cascade.shape, scheme, Shape.SIDES);
    sdp = new LowRankSdp(rows.groups(), Shape.SIDES, 4, 2);
  }

  @Override
  public Gains startAt(Coefficients surface, Matrix h) {
    double first = 1 / Math.sqrt(Rows.energy(h, 0));
    double second = 1 / Math.sqrt(Rows.energy(h, 1));
    for (int path = 0; path < cascade.shape.paths(); path++) {
      cascade.copyPath(
          0, path, rows.reaches(0, path) ? first : 0, sdp.factor, rows.row(0, path, 0), 0);
      // conj(h_r1, −h_r0), whose inner product with h_t is the determinant.
      double scale = rows.reaches(1, path) ? second : 0;
      sdp.factor.set(
          rows.row(1, path, 1), 2, scale * cascade.re(1, path, 1), -scale * cascade.im(1, path, 1));
      sdp.factor.set(
          rows.row(1, path, 1), 3, -scale * cascade.re(1, path, 0), scale * cascade.im(1, path, 0));
    }
    double re =
        h.re[0][0] * h.re[1][1]
            - h.im[0][0] * h.im[1][1]
            - h.re[0][1] * h.re[1][0]
            + h.im[0][1] * h.im[1][0];
    double im =
        h.re[0][0] * h.im[1][1]
            + h.im[0][0] * h.re[1][1]
            - h.re[0][1] * h.im[1][0]
            - h.im[0][1] * h.re[1][0];
    double delta = Math.sqrt(re * re + im * im);
    rows.lift(surface, 1, 1, 1, 0, sdp.solution.zero());
    Vectors.scale(sdp.solution.im[0], -1, sdp.solution.columns);
    rows.lift(surface, 0, 0, delta > 0 ? re / delta : 1, delta > 0 ? -im / delta : 0, sdp.solution);
    return new Gains(1, 1, delta * first * second);
  }

  @Override
  public double limit(Gains direction) {
    aim(direction);
    return sdp.upperBound();
  }

  @Override
  public Gains farthest(Gains direction) {
    aim(direction);
    sdp.spread(0.1);
    sdp.maximize(TOLERANCE);
    Matrix z = sdp.image();
    double a = 0;
    double b = 0;
    double delta = 0;
    for (int r = 0; r < z.rows(); r++) {
      for (int n = 0; n < 2; n++) {
        a += z.re[r][n] * z.re[r][n] + z.im[r][n] * z.im[r][n];
        b += z.re[r][n + 2] * z.re[r][n + 2] + z.im[r][n + 2] * z.im[r][n + 2];
        delta += z.re[r][n] * z.re[r][n + 2] + z.im[r][n] * z.im[r][n + 2];
      }
    }
    return new Gains(a, b, Math.abs(delta));
  }

  @Override
  public double precision() {
    return PowerBounds.CLOSE_ENOUGH;
  }

  private void aim(Gains direction) {
    for (int n = 0; n < 2; n++) {
      sdp.weight.re[n][n] = direction.a();
      sdp.weight.re[n + 2][n + 2] = direction.b();
      sdp.weight.re[n][n + 2] = direction.delta() / 2;
      sdp.weight.re[n + 2][n] = direction.delta() / 2;
    }
  }
}
