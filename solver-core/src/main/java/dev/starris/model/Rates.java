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
    double[] rates = new double[demand.users()];
    for (int k = 0; k < rates.length; k++) {
      int own = snr[k].length == 1 ? 0 : k;
      double others = 0;
      for (int j = 0; j < snr[k].length; j++) {
        others += j == own ? 0 : snr[k][j];
      }
      rates[k] =
          shares.length > 0
              ? shares[k] * bits(snr[k][own] / shares[k])
              : bits(snr[k][own] / (1 + others));
    }
    return rates;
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
