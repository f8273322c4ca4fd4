package dev.starris;

import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Shape;
import dev.starris.model.Design;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import org.ejml.data.ZMatrixRMaj;

/** Builds a design in physical units from candidates in a cascade's units. */
final class DesignWriter {
  private final ZMatrixRMaj coefficients;
  private final ZMatrixRMaj beamformers;
  private final double amplitude;
  private final double beamUnit;

  DesignWriter(Cascade cascade, Surface surface) {
    Shape shape = cascade.shape;
    coefficients = new ZMatrixRMaj(shape.users(), shape.elements());
    beamformers =
        new ZMatrixRMaj(
            surface.scheme() == Scheme.TS ? shape.users() : shape.beams(), shape.antennas());
    amplitude = Math.sqrt(surface.efficiency());
    beamUnit = cascade.beamUnit();
  }

  void setCoefficients(int user, Candidate source, int side) {
    for (int m = 0; m < coefficients.numCols; m++) {
      coefficients.set(
          user,
          m,
          amplitude * source.coefficients().re(side, m),
          amplitude * source.coefficients().im(side, m));
    }
  }

  void setBeam(int beam, Candidate source, int sourceBeam, double factor) {
    for (int n = 0; n < beamformers.numCols; n++) {
      beamformers.set(
          beam,
          n,
          factor * beamUnit * source.beams().re[sourceBeam][n],
          -factor * beamUnit * source.beams().im[sourceBeam][n]);
    }
  }

  Design simultaneous() {
    return Design.simultaneous(coefficients, beamformers);
  }

  Design timeSwitched(double[] shares) {
    return Design.timeSwitched(coefficients, beamformers, shares);
  }
}
