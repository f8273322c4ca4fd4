package dev.starris.internal.bounds.modes;

import dev.starris.internal.linalg.Matrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * Looks for certificates that make a bound tight. Each round lets a {@link Mixture} find the
 * weakest place for the present D, proves a certificate there, and improves D.
 */
final class CertificateSearch {
  private static final int ROUNDS = 16;

  /** The steps of the mixture in each round. */
  private static final int STEPS = 15;

  /** The surfaces in the mixture. */
  private static final int RANK = 4;

  private static final double TOLERANCE = 1e-7;

  /** The floating-point operations that a search may take. */
  private static final double WORK = 2e10;

  /** These do for one row, which has no D to find. A channel too large for them gets nothing. */
  private static final int FEWEST_ROUNDS = 3;

  private CertificateSearch() {}

  /**
   * All that it proves on its way.
   *
   * @param mixes whether D may mix the rows of a side
   * @param needs gives a matrix Y such that, near a certificate, the bound is the tighter the
   *     greater (d Y c)² / s is
   */
  static List<Certificate> run(
      Antennas antennas, boolean mixes, Function<Certificate, double[][]> needs) {
    List<Certificate> found = new ArrayList<>();
    int rank = Math.min(RANK, antennas.columns() + 1);
    int wanted = antennas.count() > 1 ? ROUNDS : FEWEST_ROUNDS;
    int rounds = (int) Math.min(wanted, WORK / workOfARound(antennas, rank));
    if (rounds < FEWEST_ROUNDS) {
      return found;
    }
    RowFilter rowFilter = new RowFilter(antennas, mixes);
    Mixture mixture = new Mixture(antennas, rank, STEPS);
    EnergyLimit limit = new EnergyLimit(antennas);
    Matrix[] filtered = new Matrix[antennas.count()];
    Arrays.setAll(filtered, k -> antennas.paths(k).like());
    double[] d = rowFilter.apply(filtered);
    double[][] y = needs.apply(guess(antennas, d));
    for (int round = 0; round < rounds; round++) {
      mixture.load(filtered, ofColumns(d, y));
      double[] prices = mixture.settle(TOLERANCE);
      Matrix filter = mixture.filter();
      Certificate certificate = limit.prove(filtered, d, filter, mixture.values(), prices);
      if (!(certificate.s() > 0 && certificate.s() < Double.POSITIVE_INFINITY)) {
        break;
      }
      found.add(certificate);
      // The steps shrink, as D, C and Y each overreact to the others.
      blend(y, needs.apply(certificate), 1 / (2 + round / 4.0));
      rowFilter.improve(mixture.heard(filter), ofRows(y, certificate.c()), 0.5 / (1 + round / 3.0));
      d = rowFilter.apply(filtered);
    }
    return found;
  }

  /** Y c. */
  static double[] ofRows(double[][] y, double[] c) {
    double[] sums = new double[y.length];
    for (int k = 0; k < y.length; k++) {
      for (int n = 0; n < c.length; n++) {
        sums[k] += y[k][n] * c[n];
      }
    }
    return sums;
  }

  /** d Y. */
  private static double[] ofColumns(double[] d, double[][] y) {
    double[] sums = new double[y[0].length];
    for (int k = 0; k < y.length; k++) {
      for (int n = 0; n < sums.length; n++) {
        sums[n] += d[k] * y[k][n];
      }
    }
    return sums;
  }

  private static void blend(double[][] y, double[][] latest, double share) {
    for (int k = 0; k < y.length; k++) {
      for (int n = 0; n < y[k].length; n++) {
        y[k][n] += share * (latest[k][n] - y[k][n]);
      }
    }
  }

  /** Not proven: it only gives the first Y. */
  private static Certificate guess(Antennas antennas, double[] d) {
    double[] c = new double[antennas.columns()];
    Arrays.setAll(c, n -> n == 0 ? 0.5 : 1);
    return new Certificate(d, c, (double) antennas.pathCount() * antennas.count());
  }

  private static double workOfARound(Antennas antennas, int rank) {
    double columns = antennas.columns();
    double entries = columns * antennas.count() * antennas.pathCount();
    double step = 16 * rank * entries + 40 * columns * columns * columns;
    double widest = Math.min(antennas.pathCount(), columns * antennas.count());
    return STEPS * step + 8 * entries * (widest + columns + antennas.count());
  }
}
