package dev.starris.jobs.row;

import dev.starris.jobs.study.Point;
import dev.starris.model.Access;
import dev.starris.model.Design;
import dev.starris.model.Scheme;
import dev.starris.model.Signals;
import dev.starris.model.Unknown;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

/** Designs that are made from others. */
final class Designs {
  private Designs() {}

  /** The design with all that it sends at so many times the power. */
  static Design scaled(Design design, double factor) {
    double[] powers = design.userPowersWatts();
    if (powers.length > 0) {
      return design.withUserPowers(Arrays.stream(powers).map(watts -> factor * watts).toArray());
    }
    ZMatrixRMaj beams = design.beamformers();
    CommonOps_ZDRM.scale(Math.sqrt(factor), 0, beams);
    return design.withBeamformers(beams);
  }

  /** A design of the point's form that has this surface and sends nothing. */
  static Design silent(Point point, Design surface) {
    Signals signals = point.demand().signals();
    Scheme scheme = point.surface().scheme();
    int users = signals.users();
    int antennas = point.shape().antennas();
    double[] shares = new double[scheme == Scheme.TS ? users : 0];
    Arrays.fill(shares, 1.0 / users);
    ZMatrixRMaj beams = new ZMatrixRMaj(signals.beamCount(scheme, antennas), antennas);
    Design design =
        Design.timeSwitched(surface.coefficients(), beams, shares)
            .withCommonRates(
                new double[signals.access() == Access.RSMA && scheme != Scheme.TS ? users : 0]);
    for (Unknown unknown : point.demand().aim().unknowns()) {
      double[] values = new double[unknown.perUser() ? users : 1];
      Arrays.fill(values, unknown.from());
      design = design.withUnknown(unknown.name(), values);
    }
    List<ZMatrixRMaj> theta = surface.scattering();
    design = theta.isEmpty() ? design : design.withScattering(theta.get(0), theta.get(1));
    return signals.uplink() ? design.withUserPowers(new double[users]) : design;
  }

  /** The design with each matrix of its surface changed alike. */
  static Design withEachMatrix(Design design, UnaryOperator<ZMatrixRMaj> change) {
    List<ZMatrixRMaj> theta = design.scattering();
    return theta.isEmpty()
        ? design.withCoefficients(change.apply(design.coefficients()))
        : design.withScattering(change.apply(theta.get(0)), change.apply(theta.get(1)));
  }

  /** The design of a beyond-diagonal surface, with Θ_t and Θ_r transposed. */
  static Design transposed(Design design) {
    return withEachMatrix(design, theta -> CommonOps_ZDRM.transpose(theta, null));
  }

  /** Whether the coefficients are all real, and not mere signs. */
  static boolean mayBeAngles(Design design) {
    ZMatrixRMaj c = design.coefficients();
    return IntStream.range(0, c.getNumElements()).allMatch(i -> c.data[2 * i + 1] == 0)
        && Arrays.stream(c.data).anyMatch(x -> x != 0 && Math.abs(x) != 1);
  }
}
