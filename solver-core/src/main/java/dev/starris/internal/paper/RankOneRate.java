package dev.starris.internal.paper;

import static dev.starris.internal.paper.RankOneSurface.ENERGY;
import static dev.starris.internal.paper.RankOneSurface.OVERLAP;

import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.sdp.problem.QuadraticConstraint;

/**
 * A {@link RateConstraint} where all matrices have rank one, at the point and at its centre. It is
 * then the true constraint plus the squares of the steps:
 *
 * <pre>1 + Σ_j [α_j β_j |h w_j|² + ½ α_j² ‖ΔQ‖² + ½ β_j² ‖ΔB_j‖²]</pre>
 *
 * <p>Each square has the form ‖x‖⁴ − 2 |x°^H x|² + ‖x°‖⁴. For the surface, the real part of x°^H x
 * stands for its size, which keeps the optimum and fixes the common phase. The variables are the
 * {@link RankOneSurface}'s features, and then the rows w_j^H, with each real part followed by its
 * imaginary part.
 */
final class RankOneRate {
  final QuadraticConstraint quadratic;
  final int side;

  /** The place of the user's channel h among the variables. */
  final int channel;

  private final int surface;
  private final int firstBeam;
  private final int width;

  /** H^H H as a real matrix, so that ‖H w‖² is its quadratic form. */
  private final double[][] gram;

  /** By beam: the product of {@link #gram} and the centre's beam. */
  private final double[][] centreImages;

  private final double[] centreEnergies;
  private final double[] image;
  private double centreEnergy;

  RankOneRate(QuadraticConstraint quadratic, int side, int surface, int channel, int firstBeam) {
    this.quadratic = quadratic;
    this.side = side;
    this.surface = surface;
    this.channel = channel;
    this.firstBeam = firstBeam;
    width = 2 * quadratic.map.columns;
    gram = new double[width][width];
    centreImages = new double[quadratic.beta.length][width];
    centreEnergies = new double[quadratic.beta.length];
    image = new double[width];
  }

  /** Reads H again. */
  void load() {
    Matrix complex = quadratic.gram;
    for (int a = 0; a < complex.columns; a++) {
      for (int b = 0; b < complex.columns; b++) {
        gram[2 * a][2 * b] = complex.re[a][b];
        gram[2 * a][2 * b + 1] = complex.im[a][b];
        gram[2 * a + 1][2 * b] = -complex.im[a][b];
        gram[2 * a + 1][2 * b + 1] = complex.re[a][b];
      }
    }
  }

  void centreAt(double[] x) {
    centreEnergy = x[surface + ENERGY];
    for (int j = 0; j < centreImages.length; j++) {
      centreEnergies[j] = applyGram(x, firstBeam + j * width, centreImages[j]);
    }
  }

  /** Returns the value at x. Adds the gradient, and the Hessian times the multiplier. */
  double differentiate(double[] x, double multiplier, double[] gradient, double[][] hessian) {
    double curvature = quadratic.largeCurvature();
    double energy = x[surface + ENERGY];
    double overlap = x[surface + OVERLAP];
    double value = 1 + curvature * halfSquare(energy, overlap * overlap, centreEnergy);
    gradient[surface + ENERGY] += curvature * energy;
    gradient[surface + OVERLAP] -= 2 * curvature * overlap;
    hessian[surface + ENERGY][surface + ENERGY] += multiplier * curvature;
    hessian[surface + OVERLAP][surface + OVERLAP] -= 2 * multiplier * curvature;
    for (int j = 0; j < centreImages.length; j++) {
      value += addReceivedPower(j, x, multiplier, gradient, hessian);
      value += addBeamStep(j, x, multiplier, gradient, hessian);
    }
    return value;
  }

  /** α β |h w|², which is the sum of the squares of two bilinear forms. */
  private double addReceivedPower(
      int j, double[] x, double multiplier, double[] gradient, double[][] hessian) {
    int beam = firstBeam + j * width;
    double re = 0;
    double im = 0;
    for (int a = 0; a < width; a++) {
      re += x[channel + a] * x[beam + a];
      im += x[channel + a] * turned(x, beam, a);
    }
    double factor = quadratic.alpha[j] * quadratic.beta[j];
    double weight = 2 * multiplier * factor;
    for (int a = 0; a < width; a++) {
      double h = x[channel + a];
      double w = x[beam + a];
      double turnedH = turned(x, channel, a);
      double turnedW = turned(x, beam, a);
      gradient[channel + a] += 2 * factor * (re * w + im * turnedW);
      gradient[beam + a] += 2 * factor * (re * h - im * turnedH);
      double[] channelRow = hessian[channel + a];
      double[] beamRow = hessian[beam + a];
      for (int b = 0; b < width; b++) {
        channelRow[channel + b] += weight * (w * x[beam + b] + turnedW * turned(x, beam, b));
        channelRow[beam + b] += weight * (w * x[channel + b] - turnedW * turned(x, channel, b));
        beamRow[channel + b] += weight * (h * x[beam + b] - turnedH * turned(x, beam, b));
        beamRow[beam + b] += weight * (h * x[channel + b] + turnedH * turned(x, channel, b));
      }
      channelRow[beam + a] += weight * re;
      beamRow[channel + a] += weight * re;
      channelRow[beam + (a ^ 1)] += weight * im * turnSign(a);
      beamRow[channel + (a ^ 1)] -= weight * im * turnSign(a);
    }
    return factor * (re * re + im * im);
  }

  /** ½ β² ‖ΔB‖². */
  private double addBeamStep(
      int j, double[] x, double multiplier, double[] gradient, double[][] hessian) {
    int beam = firstBeam + j * width;
    double[] centre = centreImages[j];
    double energy = applyGram(x, beam, image);
    double re = 0;
    double im = 0;
    for (int a = 0; a < width; a++) {
      re += centre[a] * x[beam + a];
      im += turned(centre, 0, a) * x[beam + a];
    }
    double factor = quadratic.beta[j] * quadratic.beta[j];
    double weight = 2 * multiplier * factor;
    for (int a = 0; a < width; a++) {
      double turnedCentre = turned(centre, 0, a);
      gradient[beam + a] += 2 * factor * (energy * image[a] - re * centre[a] - im * turnedCentre);
      double[] row = hessian[beam + a];
      for (int b = 0; b < width; b++) {
        double pull = centre[a] * centre[b] + turnedCentre * turned(centre, 0, b);
        row[beam + b] += weight * (2 * image[a] * image[b] + energy * gram[a][b] - pull);
      }
    }
    return factor * halfSquare(energy, re * re + im * im, centreEnergies[j]);
  }

  /** Writes the product of {@link #gram} and a beam, and returns ‖H w‖². */
  private double applyGram(double[] x, int beam, double[] product) {
    for (int a = 0; a < width; a++) {
      product[a] = dot(gram[a], x, beam);
    }
    return dot(product, x, beam);
  }

  private static double halfSquare(double energy, double overlapSquare, double centreEnergy) {
    return 0.5 * (energy * energy + centreEnergy * centreEnergy) - overlapSquare;
  }

  private static double dot(double[] vector, double[] x, int first) {
    double sum = 0;
    for (int a = 0; a < vector.length; a++) {
      sum += vector[a] * x[first + a];
    }
    return sum;
  }

  /** Entry a of j times the complex vector that begins at the given place. */
  static double turned(double[] x, int first, int a) {
    return turnSign(a) * x[first + (a ^ 1)];
  }

  private static double turnSign(int a) {
    return 2 * (a & 1) - 1;
  }
}
