package dev.starris.internal.bounds.modes;

import dev.starris.internal.linalg.HermitianEigen;
import dev.starris.internal.linalg.Matrix;
import java.util.Arrays;
import java.util.List;

/**
 * The proof of a {@link Certificate}. Let F hold the paths of a side's rows of D H C next to each
 * other, and let λ be the greatest ‖diag(y)^(−1/2) F‖₂² of any side, for positive prices y. A side
 * with the coefficients x gets at most λ Σ y |x|², and no source gives more than one unit of
 * energy. So ‖D H C‖² ≤ λ Σ y.
 */
final class EnergyLimit {
  /** Covers the relative rounding errors of the eigenvalues. */
  private static final double MARGIN = 1 + 1e-10;

  /** Covers those of D H C, relative to its terms before they cancel. */
  private static final double CANCELLATION = 1e-14;

  private final Antennas antennas;
  private final double pathLengths;

  EnergyLimit(Antennas antennas) {
    this.antennas = antennas;
    double size = antennas.rows().stream().mapToDouble(row -> row.paths().norm()).sum();
    pathLengths = size * Math.sqrt(antennas.pathCount());
  }

  /**
   * Its s is NaN or +∞ if the numbers make no sense.
   *
   * @param filtered the paths of each row of D H
   * @param filter C, whose greatest singular value is 1
   */
  Certificate prove(Matrix[] filtered, double[] d, Matrix filter, double[] c, double[] prices) {
    double floor = 1e-9 * Arrays.stream(prices).average().orElseThrow();
    double[] y = Arrays.stream(prices).map(price -> price + floor).toArray();
    Matrix[] paths = new Matrix[filtered.length];
    Arrays.setAll(paths, k -> filtered[k].like().setProduct(filtered[k], filter));
    List<int[]> sides = antennas.bySide();
    double greatest = 0;
    for (int side = 0; side < sides.size(); side++) {
      int[] rows = sides.get(side);
      Matrix f = Matrix.complex(antennas.pathCount(), rows.length * antennas.columns());
      Antennas.join(paths, rows, f);
      for (int path = 0; path < f.rows(); path++) {
        f.scaleRow(path, 1 / Math.sqrt(y[antennas.source(side, path)]));
      }
      greatest = Math.max(greatest, squaredNorm(f));
    }
    double root =
        Math.sqrt(MARGIN * greatest * antennas.cost(y))
            + CANCELLATION * Arrays.stream(d).max().orElseThrow() * pathLengths;
    return new Certificate(d, c, root * root);
  }

  private static double squaredNorm(Matrix f) {
    int length = f.columns;
    int count = f.rows();
    Matrix tall = count < length ? Matrix.complex(length, count).setAdjoint(f) : f;
    Matrix gram = Matrix.complex(tall.columns, tall.columns).setHermitianProduct(tall, tall);
    return new HermitianEigen(tall.columns, true).computeValues(gram).largest();
  }
}
