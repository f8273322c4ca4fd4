package dev.starris.internal.paper;

import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.linalg.Matrix;
import dev.starris.model.Traffic;

/**
 * The beams on which Algorithm 1 or 2 ended. At high unicast targets it stops before they suit its
 * surface, so solving for the best beams would credit it with several dB that it did not find.
 */
public final class OwnBeams {
  private OwnBeams() {}

  /**
   * The rounded surface with these beams, raised by the common factor that the rounding calls for.
   * The candidate keeps its best beams if no factor suffices, and for multicast to more than two
   * users, where the relaxed beam need not have rank one.
   */
  public static Candidate on(Candidate rounded, Matrix beams, Cascade cascade) {
    if (!rounded.feasible()
        || (cascade.shape.traffic() == Traffic.MULTICAST && cascade.shape.users() > 2)) {
      return rounded;
    }
    Matrix received =
        Matrix.complex(cascade.shape.users(), beams.rows())
            .setProduct(
                cascade.channels(rounded.coefficients(), cascade.newChannels()),
                Matrix.complex(cascade.shape.antennas(), cascade.shape.beams()).setAdjoint(beams));
    double factor = 1;
    for (int k = 0; k < received.rows(); k++) {
      double margin = 0;
      for (int j = 0; j < beams.rows(); j++) {
        double gain = received.re[k][j] * received.re[k][j] + received.im[k][j] * received.im[k][j];
        margin += j == k || beams.rows() == 1 ? gain / cascade.targets[k] : -gain;
      }
      if (!(margin > 0)) {
        return rounded;
      }
      factor = Math.max(factor, 1 / margin);
    }
    Matrix raised = beams.like().set(beams).scale(Math.sqrt(factor));
    double power = raised.dot(raised);
    return new Candidate(
        rounded.coefficients(), raised, rounded.decodingOrder(), rounded.variables(), power, power);
  }
}
