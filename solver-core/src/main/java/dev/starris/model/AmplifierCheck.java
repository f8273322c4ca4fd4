package dev.starris.model;

import java.util.Optional;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

/** The rule of an active surface: all that it sends, its noise included, is within its budget. */
final class AmplifierCheck {
  private AmplifierCheck() {}

  /** For elements with these power gains, both sides together. */
  static Optional<String> fault(
      Channel channel, Design design, Amplifier amplifier, double[] gains, double tolerance) {
    ZMatrixRMaj incident = new ZMatrixRMaj(gains.length, design.beamformers.numRows);
    if (incident.numCols > 0) {
      CommonOps_ZDRM.mult(
          channel.g(), CommonOps_ZDRM.transpose(design.beamformers, null), incident);
    }
    double sent = 0;
    for (int m = 0; m < gains.length; m++) {
      sent += gains[m] * (Reception.energy(incident, m, m + 1) + amplifier.noiseWatts());
    }
    return AimCheck.excess("what the surface sends", sent, amplifier.powerWatts(), tolerance);
  }
}
