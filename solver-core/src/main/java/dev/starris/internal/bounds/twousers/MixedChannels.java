package dev.starris.internal.bounds.twousers;

import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Vectors;
import dev.starris.internal.sdp.lowrank.FormLimit;
import java.util.Arrays;

/**
 * The channels of two users and two antennas under a {@link Lifting}'s mixture. Each of its two
 * surfaces gives a row z = (h_t, conj h_r1, −conj h_r0) of four numbers, in which the gains are
 * Hermitian forms: the inner product of the two halves is the determinant of the channels.
 */
final class MixedChannels {
  /** F: by path and side, the two numbers that a coefficient of 1 adds to z. */
  private final double[] factor;

  /** By surface: z. */
  private final double[] image = new double[16];

  /** By surface: the slope of a form in z. */
  private final double[] weighted = new double[16];

  private final Cascade cascade;
  private final int paths;
  private final Matrix gram = Matrix.complex(4, 4);
  private final Matrix form = Matrix.complex(4, 4);
  private final FormLimit formLimit = new FormLimit(4);

  MixedChannels(Cascade cascade, int paths) {
    this.cascade = cascade;
    this.paths = paths;
    factor = new double[Lifting.PATH * paths];
  }

  /**
   * Loads the channels with each user's scale, and writes a surface as a mixture whose determinant
   * is real. The reflected coefficients enter it conjugated.
   */
  void load(double firstScale, double secondScale, Coefficients surface, double[] mixture) {
    int elements = cascade.shape.elements();
    Arrays.fill(mixture, 0);
    for (int p = 0, i = 0; p < paths; p++, i += Lifting.PATH) {
      int path = Math.min(p, elements);
      double first = p <= elements ? firstScale : 0;
      double second = p == elements ? 0 : secondScale;
      factor[i] = first * cascade.re(0, path, 0);
      factor[i + 1] = first * cascade.im(0, path, 0);
      factor[i + 2] = first * cascade.re(0, path, 1);
      factor[i + 3] = first * cascade.im(0, path, 1);
      factor[i + 4] = second * cascade.re(1, path, 1);
      factor[i + 5] = -second * cascade.im(1, path, 1);
      factor[i + 6] = -second * cascade.re(1, path, 0);
      factor[i + 7] = second * cascade.im(1, path, 0);
      if (p < elements) {
        mixture[i] = surface.re(0, p);
        mixture[i + 1] = surface.im(0, p);
        mixture[i + 4] = surface.re(1, p);
        mixture[i + 5] = -surface.im(1, p);
      } else {
        mixture[i + Lifting.SIDE * (p - elements)] = 1;
      }
    }
    mix(mixture);
    double re =
        image[0] * image[4] + image[1] * image[5] + image[2] * image[6] + image[3] * image[7];
    double im =
        image[1] * image[4] - image[0] * image[5] + image[3] * image[6] - image[2] * image[7];
    double size = Math.sqrt(re * re + im * im);
    for (int i = Lifting.SIDE; size > 0 && i < mixture.length; i += Lifting.PATH) {
      double x = mixture[i];
      mixture[i] = (x * re - mixture[i + 1] * im) / size;
      mixture[i + 1] = (x * im + mixture[i + 1] * re) / size;
    }
  }

  /** The gains of a mixture, with the determinant's real part as δ. */
  Gains mix(double[] mixture) {
    for (int side = 0; side < Lifting.PATH; side += Lifting.SIDE) {
      for (int surface = 0; surface < 2; surface++) {
        double re0 = 0;
        double im0 = 0;
        double re1 = 0;
        double im1 = 0;
        for (int i = side; i < factor.length; i += Lifting.PATH) {
          double re = mixture[i + 2 * surface];
          double im = mixture[i + 2 * surface + 1];
          re0 += re * factor[i] - im * factor[i + 1];
          im0 += re * factor[i + 1] + im * factor[i];
          re1 += re * factor[i + 2] - im * factor[i + 3];
          im1 += re * factor[i + 3] + im * factor[i + 2];
        }
        int at = 8 * surface + side;
        image[at] = re0;
        image[at + 1] = im0;
        image[at + 2] = re1;
        image[at + 3] = im1;
      }
    }
    double a = 0;
    double b = 0;
    double delta = 0;
    for (int at = 0; at < image.length; at += 8) {
      for (int i = at; i < at + 4; i++) {
        a += image[i] * image[i];
        b += image[i + 4] * image[i + 4];
        delta += image[i] * image[i + 4];
      }
    }
    return new Gains(a, b, delta);
  }

  /** The point n of {@link DirectionCell} for the last mixture's h_t, times a. */
  DirectionCell.Vector direction() {
    double x = 0;
    double y = 0;
    double z = 0;
    for (int i = 0; i < image.length; i += 8) {
      x += 2 * (image[i] * image[i + 2] + image[i + 1] * image[i + 3]);
      y += 2 * (image[i + 1] * image[i + 2] - image[i] * image[i + 3]);
      z += Vectors.energy(image, i, 2) - Vectors.energy(image, i + 2, 2);
    }
    return new DirectionCell.Vector(x, y, z);
  }

  /** Writes the slope of the form weights · gains + tilt · direction at the last mixture. */
  void slope(Gains weights, DirectionCell.Vector tilt, double[] slope) {
    for (int i = 0; i < image.length; i += 8) {
      for (int j = i; j < i + 4; j++) {
        double own = weights.a() + (j < i + 2 ? tilt.z() : -tilt.z());
        weighted[j] = 2 * own * image[j] + weights.delta() * image[j + 4];
        weighted[j + 4] = 2 * weights.b() * image[j + 4] + weights.delta() * image[j];
      }
      weighted[i] += 2 * (tilt.x() * image[i + 2] - tilt.y() * image[i + 3]);
      weighted[i + 1] += 2 * (tilt.x() * image[i + 3] + tilt.y() * image[i + 2]);
      weighted[i + 2] += 2 * (tilt.x() * image[i] + tilt.y() * image[i + 1]);
      weighted[i + 3] += 2 * (tilt.x() * image[i + 1] - tilt.y() * image[i]);
    }
    for (int side = 0; side < Lifting.PATH; side += Lifting.SIDE) {
      for (int surface = 0; surface < 2; surface++) {
        int at = 8 * surface + side;
        double re0 = weighted[at];
        double im0 = weighted[at + 1];
        double re1 = weighted[at + 2];
        double im1 = weighted[at + 3];
        for (int i = side; i < factor.length; i += Lifting.PATH) {
          slope[i + 2 * surface] =
              re0 * factor[i] + im0 * factor[i + 1] + re1 * factor[i + 2] + im1 * factor[i + 3];
          slope[i + 2 * surface + 1] =
              im0 * factor[i] - re0 * factor[i + 1] + im1 * factor[i + 2] - re1 * factor[i + 3];
        }
      }
    }
  }

  /** No surface whose ⟨Y, X⟩ is at most 1 has a greater value of that form. */
  double limit(Gains weights, DirectionCell.Vector tilt, PathPrices prices) {
    gram.zero();
    for (int p = 0; p < paths; p++) {
      for (int row = 0; row < 4; row++) {
        for (int column = row; column < 4; column++) {
          int i = Lifting.PATH * p + 2 * row;
          int j = Lifting.PATH * p + 2 * column;
          double re = factor[i] * factor[j] + factor[i + 1] * factor[j + 1];
          double im = factor[i] * factor[j + 1] - factor[i + 1] * factor[j];
          double priceRe =
              column < 2 ? prices.first[p] : row < 2 ? prices.crossRe[p] : prices.second[p];
          double priceIm = row < 2 && column >= 2 ? prices.crossIm[p] : 0;
          gram.re[row][column] += priceRe * re - priceIm * im;
          gram.im[row][column] += priceRe * im + priceIm * re;
        }
      }
    }
    for (int row = 1; row < 4; row++) {
      for (int column = 0; column < row; column++) {
        gram.set(row, column, gram.re[column][row], -gram.im[column][row]);
      }
    }
    for (int n = 0; n < 2; n++) {
      form.re[n][n] = weights.a() + (n == 0 ? tilt.z() : -tilt.z());
      form.re[n + 2][n + 2] = weights.b();
      form.re[n][n + 2] = weights.delta() / 2;
      form.re[n + 2][n] = weights.delta() / 2;
      form.set(n, 1 - n, tilt.x(), n == 0 ? -tilt.y() : tilt.y());
    }
    return formLimit.of(gram, form);
  }
}
