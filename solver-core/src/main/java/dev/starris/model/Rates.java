package dev.starris.model;

import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

/** The users' rates under a design: equations (3), (4), (7) and (8) of the paper. */
final class Rates {
  private static final double NATS_PER_BIT = StrictMath.log(2);

  private Rates() {}

  /** log₂(1 + sinr). */
  static double bits(double sinr) {
    return StrictMath.log1p(sinr) / NATS_PER_BIT;
  }

  static double[] of(Channel channel, Demand demand, Design design) {
    double[][] snr = received(channel, demand, design);
    double[] shares = design.timeShares();
    int[] order = design.decodingOrder();
    double[] rates = new double[demand.users()];
    for (int k = 0; k < rates.length; k++) {
      if (shares.length > 0) {
        rates[k] = shares[k] > 0 ? shares[k] * bits(snr[k][k] / shares[k]) : 0;
      } else if (order.length > 0) {
        rates[order[k]] = bits(cancellingSinr(snr, order, k));
      } else {
        rates[k] = bits(plainSinr(snr[k], snr[k].length == 1 ? 0 : k));
      }
    }
    return rates;
  }

  private static double plainSinr(double[] heard, int own) {
    double others = 0;
    for (int j = 0; j < heard.length; j++) {
      others += j == own ? 0 : heard[j];
    }
    return heard[own] / (1 + others);
  }

  /**
   * Under NOMA a stream must be decoded by its user and by all later ones, beside their streams.
   */
  private static double cancellingSinr(double[][] snr, int[] order, int place) {
    double least = Double.POSITIVE_INFINITY;
    for (int decoder = place; decoder < order.length; decoder++) {
      double[] heard = snr[order[decoder]];
      double later = 0;
      for (int stream = place + 1; stream < order.length; stream++) {
        later += heard[order[stream]];
      }
      least = Math.min(least, heard[order[place]] / (1 + later));
    }
    return least;
  }

  /** By user and beam: the received power over the noise. */
  private static double[][] received(Channel channel, Demand demand, Design design) {
    ZMatrixRMaj h = channel.effective(design.coefficients());
    ZMatrixRMaj w = design.beamformers();
    ZMatrixRMaj amplitudes = new ZMatrixRMaj(h.numRows, w.numRows);
    CommonOps_ZDRM.mult(h, CommonOps_ZDRM.transpose(w, null), amplitudes);
    double[][] snr = new double[h.numRows][w.numRows];
    for (int k = 0; k < h.numRows; k++) {
      for (int j = 0; j < w.numRows; j++) {
        double re = amplitudes.getReal(k, j);
        double im = amplitudes.getImag(k, j);
        snr[k][j] = (re * re + im * im) / demand.noiseWatts(k);
      }
    }
    return snr;
  }
}
