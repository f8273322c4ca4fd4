package dev.starris.internal.bounds.modes;

import dev.starris.internal.linalg.HermitianEigen;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Rows;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The matrix D. It either mixes the rows of each side, or only weighs each row. */
final class RowFilter {
  private final Antennas antennas;
  private final boolean mixes;
  private final List<Block> blocks;

  /** Some rows, and the logarithm of the Hermitian matrix that mixes them. */
  private static final class Block {
    final int[] rows;
    final Matrix log;
    final HermitianEigen eigen;

    Block(int[] rows) {
      this.rows = rows;
      log = Matrix.complex(rows.length, rows.length);
      eigen = new HermitianEigen(rows.length, true);
    }
  }

  /** It starts by making all rows equally strong. */
  RowFilter(Antennas antennas, boolean mixes) {
    this.antennas = antennas;
    this.mixes = mixes;
    List<int[]> groups =
        mixes
            ? antennas.bySide()
            : IntStream.range(0, antennas.count()).mapToObj(k -> new int[] {k}).toList();
    blocks = groups.stream().map(Block::new).toList();
    double[] sizes = antennas.rows().stream().mapToDouble(row -> row.paths().norm()).toArray();
    double greatest = Arrays.stream(sizes).max().orElseThrow();
    for (Block block : blocks) {
      for (int i = 0; i < block.rows.length; i++) {
        double size = Math.max(sizes[block.rows[i]], Ascending.LEAST_RATIO * greatest);
        block.log.re[i][i] = -StrictMath.log(size);
      }
    }
  }

  /** Writes the paths of each row of D H, and returns the d of a {@link Certificate}. */
  double[] apply(Matrix[] filtered) {
    double[] d = new double[antennas.count()];
    for (Block block : blocks) {
      // A unitary factor on the left changes no norm, so D may be diag(d) U^H.
      Matrix turn = block.eigen.decompose(block.log).adjoint();
      for (int i = 0; i < block.rows.length; i++) {
        double weight = StrictMath.exp(block.eigen.value(i));
        d[block.rows[i]] = weight;
        Matrix sum = filtered[block.rows[i]].zero();
        for (int j = 0; j < block.rows.length; j++) {
          Matrix paths = antennas.paths(block.rows[j]);
          for (int path = 0; path < sum.rows(); path++) {
            Rows.add(sum, path, weight * turn.re[i][j], weight * turn.im[i][j], paths, path);
          }
        }
      }
    }
    if (mixes) {
      Arrays.sort(d);
    }
    return d;
  }

  /**
   * Moves ln D by at most {@code length} towards the D that maximises (demand · d)² / ‖D X‖².
   *
   * @param x a row for each antenna
   */
  void improve(Matrix x, double[] demand, double length) {
    double[] gains = new double[antennas.count()];
    for (Block block : blocks) {
      block.eigen.decompose(gram(x, block.rows));
      for (int i = 0; i < block.rows.length; i++) {
        gains[block.rows[i]] = block.eigen.value(i);
      }
    }
    double[] wanted = wanted(demand, gains);
    List<Matrix> steps = blocks.stream().map(block -> step(block, wanted)).toList();
    double mean = steps.stream().mapToDouble(Matrix::trace).sum() / gains.length;
    double longest = 1;
    for (int b = 0; b < steps.size(); b++) {
      HermitianEigen eigen = blocks.get(b).eigen.computeValues(steps.get(b).addDiagonal(-mean));
      longest = Math.max(longest, Math.max(eigen.largest(), -eigen.least()));
    }
    for (int b = 0; b < steps.size() && Double.isFinite(longest); b++) {
      blocks.get(b).log.add(length / longest, steps.get(b));
    }
  }

  private double[] wanted(double[] demand, double[] gains) {
    double[] wanted = new double[gains.length];
    if (!mixes) {
      double floor = 1e-9 * Arrays.stream(demand).max().orElseThrow();
      Arrays.setAll(wanted, k -> Math.max(demand[k], floor) / Math.max(gains[k], 1e-300));
      return wanted;
    }
    int[] order = Ascending.greatestFirst(gains);
    double[] fitted =
        Ascending.fit(demand, Arrays.stream(order).mapToDouble(k -> gains[k]).toArray());
    for (int n = 0; n < order.length; n++) {
      wanted[order[n]] = fitted[n];
    }
    return wanted;
  }

  private static Matrix step(Block block, double[] wanted) {
    Matrix scaled = block.log.like().set(block.eigen.adjoint());
    for (int i = 0; i < block.rows.length; i++) {
      scaled.scaleRow(i, StrictMath.log(wanted[block.rows[i]]));
    }
    return block.log.like().setHermitianProduct(block.eigen.adjoint(), scaled).add(-1, block.log);
  }

  private static Matrix gram(Matrix x, int[] rows) {
    Matrix gram = Matrix.complex(rows.length, rows.length);
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < rows.length; j++) {
        gram.set(i, j, Rows.innerRe(x, rows[i], x, rows[j]), Rows.innerIm(x, rows[i], x, rows[j]));
      }
    }
    return gram;
  }
}
