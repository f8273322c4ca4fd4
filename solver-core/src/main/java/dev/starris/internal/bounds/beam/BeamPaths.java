package dev.starris.internal.bounds.beam;

import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Shape;
import dev.starris.internal.linalg.Vectors;

/**
 * What each path passes on to each user of a beam from up to two antennas. Four angles give the
 * beam w = (cos θ e^{jψ}, sin θ e^{−jψ}), and the phases χ ± φ at which the users receive it. With
 * two beams, the first user gets the one orthogonal to w. The result is linear in each angle's
 * cosine and sine.
 */
final class BeamPaths {
  private final Cascade cascade;
  private final Shape shape;
  private final int length;

  /** By antenna: each user's paths in turn, as real and imaginary parts. */
  private final double[][] columns;

  private final double[] passed;
  private final double[][] turned;

  BeamPaths(Cascade cascade) {
    this.cascade = cascade;
    shape = cascade.shape;
    length = 2 * shape.elements() + 2;
    columns = new double[2][shape.users() * length];
    passed = new double[shape.users() * length];
    turned = new double[Shape.SIDES][length];
  }

  /** Loads the present channels, each user's times its scale. */
  void load(double[] scales) {
    for (int n = 0; n < shape.antennas(); n++) {
      for (int k = 0; k < shape.users(); k++) {
        for (int p = 0; p <= shape.elements(); p++) {
          columns[n][k * length + 2 * p] = scales[k] * cascade.re(k, p, n);
          columns[n][k * length + 2 * p + 1] = scales[k] * cascade.im(k, p, n);
        }
      }
    }
  }

  /**
   * Makes the antennas' columns orthogonal and equally long, which keeps every determinant. On a
   * line of sight, a small turn of the beam would otherwise change the paths a great deal.
   */
  void whiten() {
    double[] first = columns[0];
    double[] second = columns[1];
    double energy = Vectors.dot(first, first, first.length);
    double re = Vectors.dot(first, second, first.length) / energy;
    double im = 0;
    for (int i = 0; i < first.length; i += 2) {
      im += (first[i] * second[i + 1] - first[i + 1] * second[i]) / energy;
    }
    for (int i = 0; i < first.length; i += 2) {
      second[i] -= re * first[i] - im * first[i + 1];
      second[i + 1] -= re * first[i + 1] + im * first[i];
    }
    double stretch = Math.sqrt(Math.sqrt(Vectors.dot(second, second, second.length) / energy));
    Vectors.scale(first, stretch, first.length);
    Vectors.scale(second, 1 / stretch, second.length);
  }

  /** Chooses the beam, by an end of each arc. */
  void aim(Arc theta, int thetaEnd, Arc psi, int psiEnd) {
    double cos = psi.cos[psiEnd];
    double sin = psi.sin[psiEnd];
    for (int k = 0; k < shape.users(); k++) {
      boolean orthogonal = k == 0 && shape.beams() > 1;
      double first = orthogonal ? -theta.sin[thetaEnd] : theta.cos[thetaEnd];
      double second = orthogonal ? theta.cos[thetaEnd] : theta.sin[thetaEnd];
      for (int i = k * length; i < (k + 1) * length; i += 2) {
        double re0 = first * columns[0][i];
        double im0 = first * columns[0][i + 1];
        double re1 = second * columns[1][i];
        double im1 = second * columns[1][i + 1];
        passed[i] = cos * (re0 + re1) - sin * (im0 - im1);
        passed[i + 1] = cos * (im0 + im1) + sin * (re0 - re1);
      }
    }
  }

  /** By side: that beam's paths as received at these phases, until the next call. */
  double[][] received(Arc chi, int chiEnd, Arc phi, int phiEnd) {
    for (int k = 0; k < shape.users(); k++) {
      double apart = k == 0 ? phi.sin[phiEnd] : -phi.sin[phiEnd];
      double cos = chi.cos[chiEnd] * phi.cos[phiEnd] - chi.sin[chiEnd] * apart;
      double sin = chi.sin[chiEnd] * phi.cos[phiEnd] + chi.cos[chiEnd] * apart;
      double[] target = turned[k];
      for (int i = 0, from = k * length; i < length; i += 2, from += 2) {
        target[i] = cos * passed[from] - sin * passed[from + 1];
        target[i + 1] = cos * passed[from + 1] + sin * passed[from];
      }
    }
    return turned;
  }
}
