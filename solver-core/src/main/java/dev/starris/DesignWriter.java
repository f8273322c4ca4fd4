package dev.starris;

import dev.starris.internal.beams.TimeAllocation;
import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Shape;
import dev.starris.model.Design;
import dev.starris.model.Surface;
import java.util.List;
import org.ejml.data.ZMatrixRMaj;

/** Builds designs in physical units from candidates in a cascade's units. */
final class DesignWriter {
  private final Shape shape;
  private final double amplitude;
  private final double beamUnit;

  DesignWriter(Cascade cascade, Surface surface) {
    shape = cascade.shape;
    amplitude = Math.sqrt(surface.efficiency());
    beamUnit = cascade.beamUnit();
  }

  Design simultaneous(Candidate candidate) {
    ZMatrixRMaj coefficients = new ZMatrixRMaj(shape.users(), shape.elements());
    ZMatrixRMaj beamformers = new ZMatrixRMaj(shape.beams(), shape.antennas());
    for (int k = 0; k < shape.users(); k++) {
      writeCoefficients(candidate, shape.side(k), coefficients, k);
    }
    for (int j = 0; j < shape.beams(); j++) {
      writeBeam(candidate, j, 1, beamformers, j);
    }
    return Design.simultaneous(coefficients, beamformers)
        .withDecodingOrder(candidate.decodingOrder().stream().mapToInt(k -> k).toArray());
  }

  /** Each slot is one user alone, with a beam for target 1. */
  Design timeSwitched(List<Candidate> slots, TimeAllocation allocation) {
    ZMatrixRMaj coefficients = new ZMatrixRMaj(shape.users(), shape.elements());
    ZMatrixRMaj beamformers = new ZMatrixRMaj(shape.users(), shape.antennas());
    double[] shares = new double[shape.users()];
    for (int k = 0; k < shares.length; k++) {
      Candidate slot = slots.get(k);
      shares[k] = allocation.share(k);
      writeCoefficients(slot, 0, coefficients, k);
      if (allocation.power(k) != 0) {
        writeBeam(slot, 0, Math.sqrt(allocation.power(k) / slot.power()), beamformers, k);
      }
    }
    return Design.timeSwitched(coefficients, beamformers, shares);
  }

  private void writeCoefficients(Candidate source, int side, ZMatrixRMaj target, int row) {
    for (int m = 0; m < target.numCols; m++) {
      target.set(
          row,
          m,
          amplitude * source.coefficients().re(side, m),
          amplitude * source.coefficients().im(side, m));
    }
  }

  private void writeBeam(Candidate source, int beam, double factor, ZMatrixRMaj target, int row) {
    for (int n = 0; n < target.numCols; n++) {
      target.set(
          row,
          n,
          factor * beamUnit * source.beams().re[beam][n],
          -factor * beamUnit * source.beams().im[beam][n]);
    }
  }
}
