package dev.starris.model;

import java.util.Arrays;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

/** The users' rates at a base station with MMSE filters, which may remove what it has decoded. */
record UplinkRates(Reception reception, Design design) {
  double[] all() {
    int users = design.userPowers.length;
    int[] order = design.decodingOrder;
    double[] rates = new double[users];
    for (int k = 0; k < users; k++) {
      if (design.timeShares.length > 0) {
        rates[k] = rate(k, new int[0], design.timeShares[k]);
      } else if (reception.signals.access() == Access.OMA) {
        rates[k] = rate(k, new int[0], 1.0 / users);
      } else if (order.length > 0) {
        rates[order[k]] = rate(order[k], Arrays.copyOfRange(order, k + 1, users), 1);
      } else {
        rates[k] = rate(k, Rates.allBut(k, users), 1);
      }
    }
    return rates;
  }

  private double rate(int user, int[] others, double share) {
    if (!(share > 0)) {
      return 0;
    }
    ZMatrixRMaj own = arrival(user);
    ZMatrixRMaj disturbance = CommonOps_ZDRM.identity(own.numRows);
    CommonOps_ZDRM.scale(share, 0, disturbance);
    for (int other : others) {
      ZMatrixRMaj column = arrival(other);
      CommonOps_ZDRM.multAdd(column, CommonOps_ZDRM.transposeConjugate(column, null), disturbance);
    }
    return share * Reception.bits(Reception.filtered(own, disturbance));
  }

  /** The user's signal at the antennas, as a column over the noise's amplitude. */
  private ZMatrixRMaj arrival(int user) {
    ZMatrixRMaj h = reception.h;
    double scale = Math.sqrt(design.userPowers[user] / reception.signals.noiseWatts(user));
    ZMatrixRMaj column = new ZMatrixRMaj(h.numCols, 1);
    for (int n = 0; n < h.numCols; n++) {
      column.set(n, 0, scale * h.getReal(user, n), scale * h.getImag(user, n));
    }
    return column;
  }
}
