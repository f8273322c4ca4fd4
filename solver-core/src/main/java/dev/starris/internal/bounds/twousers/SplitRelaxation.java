package dev.starris.internal.bounds.twousers;

import dev.starris.internal.beams.PairGains;
import dev.starris.internal.bounds.gain.SurfaceRows;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.cascade.Shape;
import dev.starris.internal.linalg.HermitianEigen;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Vectors;
import dev.starris.internal.sdp.lowrank.LowRankSdp;
import dev.starris.model.Scheme;
import java.util.Arrays;

/**
 * The gains of two users with more than two antennas. Split each into its part along the channels'
 * strongest direction (a₁, b₁) and the rest (a₂, b₂). Two channels cannot both lie along that
 * direction and differ, so for any k l ≤ 1
 *
 * <pre>2 δ ≤ k a₁ + b₂ / k + l b₁ + a₂ / l</pre>
 *
 * <p>That is no proof of optimality, but it prices the interference on a line of sight.
 */
final class SplitRelaxation implements GainRelaxation {
  private static final int ROUNDS = 3;
  private static final double TOLERANCE = 1e-4;

  private static final double PRECISION = 0.01;
  private static final double DAMPING = 0.1;

  private final Cascade cascade;
  private final int antennas;
  private final SurfaceRows rows;
  private final LowRankSdp sdp;
  private final HermitianEigen eigen;

  /** By side: k, then l. */
  private final double[] prices = new double[Shape.SIDES];

  SplitRelaxation(Cascade cascade, Scheme scheme) {
    this.cascade = cascade;
    antennas = cascade.shape.antennas();
    rows = new SurfaceRows(cascade.shape, scheme, Shape.SIDES);
    sdp = new LowRankSdp(rows.groups(), Shape.SIDES, Shape.SIDES * antennas, 3);
    eigen = new HermitianEigen(antennas, true);
  }

  /** Starts at a surface. The gains a and b are to be the units. */
  Start startAt(Coefficients surface, double a, double b) {
    Matrix stacked = Matrix.complex(sdp.factor.rows(), antennas);
    sdp.solution.zero();
    for (int side = 0; side < Shape.SIDES; side++) {
      double scale = 1 / Math.sqrt(side == 0 ? a : b);
      for (int path = 0; path < cascade.shape.paths(); path++) {
        cascade.copyPath(
            side,
            path,
            rows.reaches(side, path) ? scale : 0,
            stacked,
            rows.row(side, path, side),
            0);
      }
      rows.lift(surface, side, side, 1, 0, sdp.solution);
    }
    eigen.decompose(Matrix.complex(antennas, antennas).setAdjointProduct(stacked, stacked));
    Matrix turned = stacked.like().setProduct(stacked, eigen.vectors());
    for (int row = 0; row < turned.rows(); row++) {
      System.arraycopy(
          turned.re[row], 0, sdp.factor.re[row], row % Shape.SIDES * antennas, antennas);
      System.arraycopy(
          turned.im[row], 0, sdp.factor.im[row], row % Shape.SIDES * antennas, antennas);
    }
    Arrays.fill(prices, Math.sqrt(Math.max(eigen.value(1) / eigen.largest(), 1e-12)));
    PairGains pair = new PairGains().load(cascade.channels(surface, cascade.newChannels()));
    double first = pair.gain(0) / a;
    double second = pair.gain(1) / b;
    double squaredSine = 1 - pair.cosine() * pair.cosine();
    return new Start(this, new Gains(first, second, Math.sqrt(first * second * squaredSine)));
  }

  @Override
  public double limit(Gains direction) {
    aim(direction);
    return sdp.upperBound();
  }

  @Override
  public Gains farthest(Gains direction) {
    sdp.spread(0.1);
    for (int round = 0; round < ROUNDS; round++) {
      if (round > 0) {
        reprice();
      }
      aim(direction);
      sdp.maximize(TOLERANCE);
    }
    double a = along(0) + across(0);
    double b = along(1) + across(1);
    boolean crowded = along(0) * along(1) > across(0) * across(1);
    return new Gains(
        a,
        b,
        crowded
            ? Math.sqrt(along(0) * across(1)) + Math.sqrt(along(1) * across(0))
            : Math.sqrt(a * b));
  }

  @Override
  public double precision() {
    return PRECISION;
  }

  /**
   * Goes a part of the way to the prices that are tight at the present point, which reacts
   * strongly.
   */
  private void reprice() {
    for (int side = 0; side < Shape.SIDES; side++) {
      double tight = Math.sqrt((across(1 - side) + 1e-12) / (along(side) + 1e-12));
      prices[side] *= StrictMath.pow(Math.max(0.25, Math.min(4, tight / prices[side])), DAMPING);
    }
    Vectors.scale(prices, Math.min(1, 1 / Math.sqrt(prices[0] * prices[1])), prices.length);
  }

  private void aim(Gains direction) {
    double half = Math.max(direction.delta(), 0) / 2;
    for (int side = 0; side < Shape.SIDES; side++) {
      for (int n = 0; n < antennas; n++) {
        int column = side * antennas + n;
        sdp.weight.re[column][column] =
            (side == 0 ? direction.a() : direction.b())
                + half * (n == 0 ? prices[side] : 1 / prices[1 - side]);
      }
    }
  }

  private double along(int side) {
    return energy(side * antennas, side * antennas + 1);
  }

  private double across(int side) {
    return energy(side * antennas + 1, (side + 1) * antennas);
  }

  private double energy(int fromColumn, int toColumn) {
    Matrix z = sdp.image();
    double sum = 0;
    for (int r = 0; r < z.rows(); r++) {
      for (int c = fromColumn; c < toColumn; c++) {
        sum += z.re[r][c] * z.re[r][c] + z.im[r][c] * z.im[r][c];
      }
    }
    return sum;
  }
}
