package dev.starris.internal.bounds.modes;

import dev.starris.internal.linalg.HermitianEigen;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Vectors;
import dev.starris.internal.optim.SphereDescent;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A mixture of a few surfaces, which seeks the place where a bound is weakest. It suggests C and
 * the elements' prices, and no proof depends on how well it does.
 *
 * <p>Each source of energy, an element or a direct link, has a unit vector. It holds a coefficient
 * for each side and surface. Under a uniform split, one more holds the sides' amplitudes.
 */
final class Mixture {
  private static final long SEED = 0x4D58L;

  final double[] unit;

  private final Antennas antennas;
  private final int rank;
  private final int width;

  /** Where the sides' amplitudes are; −1 if they are 1. */
  private final int split;

  private final Side[] sides;
  private final SphereDescent spheres;
  private final HermitianEigen eigen;

  /** The rows of D H under each surface in turn, and the same times C C^H. */
  private final Matrix channels;

  private final Matrix weighted;
  private final Matrix square;
  private final Matrix turned;
  private double[] demand = {};
  private double[] c = {};

  /** The paths of a side's rows stand next to each other, so that one product serves them all. */
  private final class Side {
    final int[] rows;
    final int[] sources = new int[antennas.pathCount()];
    final Matrix coefficients = Matrix.complex(rank, sources.length);
    final Matrix slope = coefficients.like();
    final Matrix paths;
    final Matrix adjoint;
    final Matrix image;

    Side(int number, int[] rows) {
      this.rows = rows;
      Arrays.setAll(sources, path -> antennas.source(number, path));
      paths = Matrix.complex(sources.length, rows.length * antennas.columns());
      adjoint = Matrix.complex(paths.columns, sources.length);
      image = Matrix.complex(rank, paths.columns);
    }
  }

  Mixture(Antennas antennas, int rank, int steps) {
    this.antennas = antennas;
    this.rank = rank;
    List<int[]> members = antennas.bySide();
    sides = new Side[members.size()];
    Arrays.setAll(sides, side -> new Side(side, members.get(side)));
    width = 2 * rank * sides.length;
    split = antennas.splitsUniformly() ? antennas.sources() * width : -1;
    unit = new double[(antennas.sources() + (split < 0 ? 0 : 1)) * width];
    if (split >= 0) {
      Arrays.fill(unit, split, split + sides.length, 1);
    }
    spheres = new SphereDescent(unit.length, steps);
    eigen = new HermitianEigen(antennas.columns(), true);
    channels = Matrix.complex(antennas.count() * rank, antennas.columns());
    weighted = channels.like();
    square = Matrix.complex(antennas.columns(), antennas.columns());
    turned = square.like();
    SplittableRandom random = new SplittableRandom(SEED);
    for (int s = 0; s < sides.length; s++) {
      for (int source : sides[s].sources) {
        for (int i = 0; i < 2 * rank; i++) {
          unit[source * width + 2 * rank * s + i] = random.nextDouble() - 0.5;
        }
      }
    }
  }

  /** Takes the paths of each row of D H, and what is demanded of each entry of c. */
  void load(Matrix[] filtered, double[] demand) {
    this.demand = demand;
    for (Side side : sides) {
      Antennas.join(filtered, side.rows, side.paths);
      side.adjoint.setAdjoint(side.paths);
    }
  }

  /** Descends, and returns the prices for which the point that it reached is stationary. */
  double[] settle(double tolerance) {
    spheres.minimize(this::evaluate, unit, unit.length / width, width, 0, tolerance);
    double[] gradient = new double[unit.length];
    evaluate(unit, gradient);
    double[] prices = new double[antennas.sources()];
    Arrays.setAll(prices, source -> Math.sqrt(Vectors.energy(gradient, source * width, width)));
    return split < 0 ? prices : forAnySplit(prices);
  }

  /** The sides' sums agree at the best split, and elsewhere it costs little to make them agree. */
  private double[] forAnySplit(double[] prices) {
    double common = antennas.ofElements(0, prices) + antennas.ofElements(1, prices);
    for (int s = 0; s < sides.length; s++) {
      double sum = antennas.ofElements(s, prices);
      int elements = antennas.pathCount() - 1;
      for (int m = 0; m < elements; m++) {
        int source = sides[s].sources[m];
        prices[source] = common * (sum > 0 ? prices[source] / sum : 1.0 / elements);
      }
    }
    return prices;
  }

  /** The singular values of C, ascending. */
  double[] values() {
    return c;
  }

  /** C. */
  Matrix filter() {
    turned.set(eigen.adjoint());
    for (int n = 0; n < c.length; n++) {
      turned.scaleRow(n, c[n]);
    }
    return turned.like().setAdjoint(turned);
  }

  /** For each antenna, one row that holds its row of H C under every surface of the mixture. */
  Matrix heard(Matrix filter) {
    int columns = antennas.columns();
    Matrix heard = Matrix.complex(antennas.count(), rank * columns);
    Matrix plain = Matrix.complex(rank, columns);
    Matrix filtered = plain.like();
    for (Side side : sides) {
      for (int row : side.rows) {
        filtered.setProduct(plain.setProduct(side.coefficients, antennas.paths(row)), filter);
        for (int r = 0; r < rank; r++) {
          Antennas.copy(filtered, r, 0, heard, row, r * columns, columns);
        }
      }
    }
    return heard;
  }

  /**
   * The logarithm of (demand · c)² / ‖D H C‖² for the best C, which so adds nothing to the slope.
   */
  double evaluate(double[] point, double[] gradient) {
    int columns = antennas.columns();
    for (int s = 0; s < sides.length; s++) {
      Side side = sides[s];
      side.image.setProduct(unpack(point, s), side.paths);
      for (int i = 0; i < side.rows.length; i++) {
        for (int r = 0; r < rank; r++) {
          Antennas.copy(side.image, r, i * columns, channels, side.rows[i] * rank + r, 0, columns);
        }
      }
    }
    fitFilter();
    double energy = weighted.setProduct(channels, square).dot(channels);
    for (int s = 0; s < sides.length; s++) {
      Side side = sides[s];
      for (int i = 0; i < side.rows.length; i++) {
        for (int r = 0; r < rank; r++) {
          Antennas.copy(weighted, side.rows[i] * rank + r, 0, side.image, r, i * columns, columns);
        }
      }
      side.slope.setProduct(side.image, side.adjoint);
    }
    pack(point, -2 / energy, gradient);
    double supplied = Vectors.dot(demand, c, columns);
    return StrictMath.log(supplied * supplied / energy);
  }

  /** Finds c, and leaves C C^H in {@link #square}. */
  private void fitFilter() {
    eigen.decompose(square.setHermitianProduct(channels, channels));
    double[] gains = new double[square.columns];
    Arrays.setAll(gains, eigen::value);
    c = Ascending.fit(demand, gains);
    turned.set(eigen.adjoint());
    for (int n = 0; n < c.length; n++) {
      turned.scaleRow(n, c[n] * c[n]);
    }
    square.setAdjointProduct(eigen.adjoint(), turned);
  }

  private boolean isSplit(int path) {
    return split >= 0 && path < sides[0].sources.length - 1;
  }

  private Matrix unpack(double[] point, int s) {
    Side side = sides[s];
    for (int r = 0; r < rank; r++) {
      for (int path = 0; path < side.sources.length; path++) {
        int at = side.sources[path] * width + 2 * (rank * s + r);
        double amplitude = isSplit(path) ? point[split + s] : 1;
        side.coefficients.re[r][path] = amplitude * point[at];
        side.coefficients.im[r][path] = amplitude * point[at + 1];
      }
    }
    return side.coefficients;
  }

  private void pack(double[] point, double factor, double[] gradient) {
    Arrays.fill(gradient, 0);
    for (int s = 0; s < sides.length; s++) {
      Side side = sides[s];
      for (int r = 0; r < rank; r++) {
        for (int path = 0; path < side.sources.length; path++) {
          int at = side.sources[path] * width + 2 * (rank * s + r);
          gradient[at] = factor * side.slope.re[r][path];
          gradient[at + 1] = factor * side.slope.im[r][path];
          if (isSplit(path)) {
            gradient[split + s] += gradient[at] * point[at] + gradient[at + 1] * point[at + 1];
            gradient[at] *= point[split + s];
            gradient[at + 1] *= point[split + s];
          }
        }
      }
    }
  }
}
