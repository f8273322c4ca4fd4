package dev.starris.internal.cascade;

import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Vectors;
import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Scheme;
import java.util.Arrays;
import org.ejml.data.ZMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * The cascaded channels H_k = diag(conj v_k) G / σ_k, so that user k's channel is the row h_k = c^T
 * H_k and its noise is 1. The direct link is row M, whose coefficient is always 1. The surface's
 * efficiency is folded in, so that coefficients have energy 1. All users share one scale that
 * brings the gains near 1.
 */
public final class Cascade implements Paths.Separable {
  public final Shape shape;

  /** The SINR targets. Under a budget they are all 1, and only guide the starts. */
  public final double[] targets;

  /** The users' weights in the sum rate. */
  public final double[] weights;

  /** By user and antenna: each path's real and imaginary part. */
  private final double[][][] columns;

  /** The same paths in the form that is faster for many users and antennas. */
  private final @Nullable FactoredPaths factored;

  private double beamUnit = 1;
  private double budgetWatts;

  public Cascade(Shape shape) {
    this(
        shape,
        new double[shape.users()][shape.antennas()][2 * shape.elements() + 2],
        shape.users() > 2 && shape.antennas() > 2 ? new FactoredPaths(shape) : null);
  }

  private Cascade(Shape shape, double[][][] columns, @Nullable FactoredPaths factored) {
    this.shape = shape;
    this.columns = columns;
    this.factored = factored;
    targets = new double[shape.users()];
    weights = new double[shape.users()];
  }

  /** A cascade that always has this one's channels, but whose targets are its user's to set. */
  public Cascade withOwnTargets() {
    return new Cascade(shape, columns, factored);
  }

  public Cascade load(Channel channel, Demand demand, double efficiency) {
    ZMatrixRMaj g = channel.g();
    ZMatrixRMaj v = channel.v();
    ZMatrixRMaj d = channel.d().orElseGet(() -> new ZMatrixRMaj(shape.users(), shape.antennas()));
    budgetWatts = demand.budgetWatts();
    double largest = 0;
    for (int k = 0; k < shape.users(); k++) {
      targets[k] = demand.sinr(k) > 0 ? demand.sinr(k) : 1;
      weights[k] = demand.weight(k);
      double inverseNoise = 1 / Math.sqrt(demand.noiseWatts(k));
      double gain = Math.sqrt(efficiency) * inverseNoise;
      for (int n = 0; n < shape.antennas(); n++) {
        double[] column = columns[k][n];
        for (int m = 0; m < shape.elements(); m++) {
          column[2 * m] =
              gain * (v.getReal(k, m) * g.getReal(m, n) + v.getImag(k, m) * g.getImag(m, n));
          column[2 * m + 1] =
              gain * (v.getReal(k, m) * g.getImag(m, n) - v.getImag(k, m) * g.getReal(m, n));
        }
        column[2 * shape.elements()] = inverseNoise * d.getReal(k, n);
        column[2 * shape.elements() + 1] = -inverseNoise * d.getImag(k, n);
        largest = Math.max(largest, Vectors.largestMagnitude(column, column.length));
      }
    }
    beamUnit = largest > 0 ? 1 / largest : 1;
    for (double[][] user : columns) {
      for (double[] column : user) {
        Vectors.scale(column, beamUnit, column.length);
      }
    }
    if (factored != null) {
      factored.loadIncoming(g);
      for (int k = 0; k < shape.users(); k++) {
        double scale = beamUnit / Math.sqrt(demand.noiseWatts(k));
        factored.loadUser(k, v, Math.sqrt(efficiency) * scale, d, scale);
      }
    }
    return this;
  }

  /** Becomes one user of another cascade with target 1, so that the power is the inverse gain. */
  public Cascade loadAlone(Cascade all, int user) {
    for (int n = 0; n < shape.antennas(); n++) {
      System.arraycopy(all.columns[user][n], 0, columns[0][n], 0, columns[0][n].length);
    }
    targets[0] = 1;
    beamUnit = all.beamUnit;
    return this;
  }

  /** Drops the paths of a user alone that a scheme gives to the other side of {@code whole}. */
  public void keepPaths(Shape whole, Scheme scheme, int side) {
    for (int m = 0; m < shape.elements(); m++) {
      for (int n = 0; !whole.reaches(scheme, m, side) && n < shape.antennas(); n++) {
        Arrays.fill(columns[0][n], 2 * m, 2 * m + 2, 0);
      }
    }
  }

  /** The √W of a beamformer entry of 1. */
  public double beamUnit() {
    return beamUnit;
  }

  /** The most power that a design may use. */
  public double budget() {
    return budgetWatts / toWatts(1);
  }

  public double toWatts(double power) {
    return power * beamUnit * beamUnit;
  }

  /** Whether no element passes anything on, so that every surface gives the same channels. */
  public boolean hasOnlyDirectLinks() {
    for (double[][] user : columns) {
      for (double[] column : user) {
        if (Vectors.largestMagnitude(column, 2 * shape.elements()) > 0) {
          return false;
        }
      }
    }
    return true;
  }

  public double re(int user, int path, int antenna) {
    return columns[user][antenna][2 * path];
  }

  public double im(int user, int path, int antenna) {
    return columns[user][antenna][2 * path + 1];
  }

  /** Writes factor times one row of H_k into a matrix, from the given column on. */
  public void copyPath(int user, int path, double factor, Matrix target, int row, int firstColumn) {
    for (int n = 0; n < shape.antennas(); n++) {
      target.set(row, firstColumn + n, factor * re(user, path, n), factor * im(user, path, n));
    }
  }

  /** Writes H_k, a row for each path. */
  public Matrix copyUser(int user, Matrix target) {
    for (int path = 0; path < shape.paths(); path++) {
      copyPath(user, path, 1, target, path, 0);
    }
    return target;
  }

  @Override
  public int elements() {
    return shape.elements();
  }

  @Override
  public Matrix newChannels() {
    return Matrix.complex(shape.users(), shape.antennas());
  }

  @Override
  public Matrix channels(Coefficients coefficients, Matrix h) {
    if (factored != null) {
      return factored.channels(coefficients, h);
    }
    for (int k = 0; k < columns.length; k++) {
      for (int n = 0; n < columns[k].length; n += 2) {
        combinePaths(columns[k], n, coefficients.sides[shape.side(k)], h.re[k], h.im[k]);
      }
    }
    return h;
  }

  /** For antennas n and n + 1 in one pass, which hides the latency of the sums. */
  private static void combinePaths(double[][] user, int n, double[] c, double[] re, double[] im) {
    int next = Math.min(n + 1, user.length - 1);
    double[] a = user[n];
    double[] b = user[next];
    double aRe = a[c.length];
    double aIm = a[c.length + 1];
    double bRe = b[c.length];
    double bIm = b[c.length + 1];
    for (int i = 0; i < c.length - 1; i += 2) {
      aRe += c[i] * a[i] - c[i + 1] * a[i + 1];
      aIm += c[i] * a[i + 1] + c[i + 1] * a[i];
      bRe += c[i] * b[i] - c[i + 1] * b[i + 1];
      bIm += c[i] * b[i + 1] + c[i + 1] * b[i];
    }
    re[n] = aRe;
    im[n] = aIm;
    re[next] = bRe;
    im[next] = bIm;
  }

  @Override
  public void pullBack(Matrix channelSlope, Coefficients slope) {
    if (factored != null) {
      factored.pullBack(channelSlope, slope);
      return;
    }
    slope.zero();
    for (int k = 0; k < columns.length; k++) {
      for (int n = 0; n < columns[k].length; n += 2) {
        addPaths(columns[k], n, channelSlope.re[k], channelSlope.im[k], slope.sides[shape.side(k)]);
      }
    }
  }

  /** For antenna n, and n + 1 if there is one. */
  private static void addPaths(double[][] user, int n, double[] re, double[] im, double[] c) {
    boolean pair = n + 1 < user.length;
    double[] a = user[n];
    double[] b = pair ? user[n + 1] : a;
    double aRe = re[n];
    double aIm = im[n];
    double bRe = pair ? re[n + 1] : 0;
    double bIm = pair ? im[n + 1] : 0;
    for (int i = 0; i < c.length - 1; i += 2) {
      double sumRe = c[i] + (aRe * a[i] + aIm * a[i + 1]) + (bRe * b[i] + bIm * b[i + 1]);
      double sumIm = c[i + 1] + (aIm * a[i] - aRe * a[i + 1]) + (bIm * b[i] - bRe * b[i + 1]);
      c[i] = sumRe;
      c[i + 1] = sumIm;
    }
  }

  @Override
  public void pullBackElement(Matrix channelSlope, int element, Coefficients slope) {
    int i = 2 * element;
    for (int side = 0; side < Shape.SIDES; side++) {
      slope.set(side, element, 0, 0);
    }
    for (int k = 0; k < columns.length; k++) {
      double[] c = slope.sides[shape.side(k)];
      for (int n = 0; n < columns[k].length; n++) {
        double[] column = columns[k][n];
        c[i] += channelSlope.re[k][n] * column[i] + channelSlope.im[k][n] * column[i + 1];
        c[i + 1] += channelSlope.im[k][n] * column[i] - channelSlope.re[k][n] * column[i + 1];
      }
    }
  }

  @Override
  public void addElement(int side, int element, double re, double im, Matrix h) {
    int end = side == 0 ? shape.transmissionUsers() : shape.users();
    for (int k = side == 0 ? 0 : shape.transmissionUsers(); k < end; k++) {
      double[] sumRe = h.re[k];
      double[] sumIm = h.im[k];
      for (int n = 0; n < columns[k].length; n++) {
        double pathRe = columns[k][n][2 * element];
        double pathIm = columns[k][n][2 * element + 1];
        sumRe[n] += re * pathRe - im * pathIm;
        sumIm[n] += re * pathIm + im * pathRe;
      }
    }
  }
}
