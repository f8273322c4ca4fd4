package dev.starris.model;

import java.util.Optional;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

/** The one check of a design against the model. It shares no code with the solvers. */
public final class DesignCheck {
  /** The relative error allowed in any constraint. */
  static final double TOLERANCE = 1e-7;

  private DesignCheck() {}

  /** The first constraint that the design breaks, in words; empty if it meets them all. */
  public static Optional<String> fault(
      Channel channel, Demand demand, Surface surface, Design design) {
    ZMatrixRMaj c = design.coefficients();
    ZMatrixRMaj w = design.beamformers();
    double[] shares = design.timeShares();
    int users = channel.users();
    boolean inTurn = surface.scheme() == Scheme.TS;
    int beams = inTurn || demand.traffic() == Traffic.UNICAST ? users : 1;
    if (demand.users() != users
        || c.numRows != users
        || c.numCols != channel.elements()
        || w.numRows != beams
        || w.numCols != channel.antennas()
        || shares.length != (inTurn ? users : 0)) {
      return Optional.of("its sizes do not fit the channel, the demand and the scheme");
    }
    if (!Double.isFinite(design.powerWatts())) {
      return Optional.of("its power is not finite");
    }
    return new SurfaceCheck(surface, c, channel.transmissionUsers())
        .fault()
        .or(() -> inTurn ? timeFault(shares) : Optional.empty())
        .or(() -> rateFault(demand, received(channel, c, w), shares));
  }

  private static Optional<String> timeFault(double[] shares) {
    double total = 0;
    for (double share : shares) {
      total += share > 0 ? share : Double.NaN;
    }
    return Math.abs(total - 1) <= TOLERANCE
        ? Optional.empty()
        : Optional.of("the time shares are not positive with sum 1");
  }

  private static Optional<String> rateFault(Demand demand, ZMatrixRMaj received, double[] shares) {
    for (int k = 0; k < demand.users(); k++) {
      double own = 0;
      double others = 0;
      for (int j = 0; j < received.numCols; j++) {
        double re = received.getReal(k, j);
        double im = received.getImag(k, j);
        double snr = (re * re + im * im) / demand.noiseWatts(k);
        if (j == k || received.numCols == 1) {
          own = snr;
        } else {
          others += snr;
        }
      }
      double rate =
          shares.length > 0
              ? shares[k] * Math.log1p(own / shares[k])
              : Math.log1p(own / (1 + others));
      if (!(rate >= Math.log1p(demand.sinr(k)) * (1 - TOLERANCE))) {
        return Optional.of("user " + k + " does not reach its rate");
      }
    }
    return Optional.empty();
  }

  /** The amplitude of each beam (column) at each user (row). */
  private static ZMatrixRMaj received(Channel channel, ZMatrixRMaj c, ZMatrixRMaj w) {
    ZMatrixRMaj weights = channel.v();
    CommonOps_ZDRM.conjugate(weights, weights);
    CommonOps_ZDRM.elementMultiply(weights, c, weights);
    ZMatrixRMaj h = new ZMatrixRMaj(channel.users(), channel.antennas());
    CommonOps_ZDRM.mult(weights, channel.g(), h);
    channel.d().ifPresent(d -> CommonOps_ZDRM.add(h, CommonOps_ZDRM.conjugate(d, d), h));
    ZMatrixRMaj received = new ZMatrixRMaj(channel.users(), w.numRows);
    CommonOps_ZDRM.mult(h, CommonOps_ZDRM.transpose(w, null), received);
    return received;
  }
}
