package dev.starris.internal.cascade;

import dev.starris.internal.linalg.HermitianEigen;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Rows;

/**
 * A small grid of beam directions that point the users different ways. Beams aligned with each user
 * alone all follow G's strongest direction, which is the worst start for unicast.
 *
 * <p>With u_0, u_1, ... the strongest directions of all users together, two users get cos φ u_0 ±
 * e^{jψ} sin φ u_1. More users share the second term among more directions, with the K-th roots of
 * unity in place of ±.
 */
final class SpreadBeams {
  private static final double[] TILT_DEGREES = {25, 50, 70};

  static final int TURNS = 4;
  static final int COUNT = TILT_DEGREES.length * TURNS;

  private final Shape shape;
  private final int rank;
  private final Matrix sum;
  private final HermitianEigen eigen;
  private final Matrix axes;
  private final Matrix image;

  /** By choice: each user's weights on the axes. */
  private final Matrix[] mixtures = new Matrix[COUNT];

  SpreadBeams(Shape shape) {
    this.shape = shape;
    rank = Math.min(shape.antennas(), shape.users());
    sum = Matrix.complex(shape.antennas(), shape.antennas());
    eigen = new HermitianEigen(shape.antennas(), true);
    axes = Matrix.complex(rank, shape.antennas());
    image = axes.like();
    for (int choice = 0; choice < COUNT; choice++) {
      mixtures[choice] = mixture(choice);
    }
  }

  /** Finds the strongest directions from each user's H_k^H H_k. */
  void load(Matrix[] grams) {
    sum.zero();
    for (Matrix gram : grams) {
      sum.add(gram.trace() > 0 ? 1 / gram.trace() : 0, gram);
    }
    axes.set(eigen.decompose(sum).adjoint());
    // An eigenvector's phase is arbitrary. Tying it to user 0 makes it follow the antennas' basis.
    image.setProduct(axes, grams[0]);
    for (int i = 1; i < rank; i++) {
      double re = Rows.innerRe(image, 0, axes, i);
      double im = Rows.innerIm(image, 0, axes, i);
      double size = Math.sqrt(re * re + im * im);
      if (size > 0) {
        Rows.add(axes, i, re / size - 1, im / size, eigen.adjoint(), i);
      }
    }
  }

  /** Writes each user's direction w_k^H as a row. */
  void write(int choice, Matrix directions) {
    Matrix weights = mixtures[choice];
    for (int k = 0; k < shape.users(); k++) {
      for (int n = 0; n < shape.antennas(); n++) {
        double re = 0;
        double im = 0;
        for (int i = 0; i < rank; i++) {
          re += weights.re[k][i] * axes.re[i][n] - weights.im[k][i] * axes.im[i][n];
          im += weights.re[k][i] * axes.im[i][n] + weights.im[k][i] * axes.re[i][n];
        }
        directions.set(k, n, re, im);
      }
    }
  }

  private Matrix mixture(int choice) {
    double tilt = Math.toRadians(TILT_DEGREES[choice / TURNS]);
    double turn = 2 * Math.PI * (choice % TURNS) / TURNS;
    Matrix weights = Matrix.complex(shape.users(), rank);
    for (int k = 0; k < shape.users(); k++) {
      weights.set(k, 0, StrictMath.cos(tilt), 0);
      for (int i = 1; i < rank; i++) {
        double size = StrictMath.sin(tilt) / Math.sqrt(rank - 1);
        double angle = turn + 2 * Math.PI * k * i / shape.users();
        weights.set(k, i, size * StrictMath.cos(angle), size * StrictMath.sin(angle));
      }
    }
    return weights;
  }
}
