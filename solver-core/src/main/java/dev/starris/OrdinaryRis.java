package dev.starris;

import dev.starris.internal.objective.Goal;
import dev.starris.internal.problem.Problem;
import dev.starris.internal.problem.Scope;
import dev.starris.internal.problem.Trait;
import dev.starris.model.Channel;
import dev.starris.model.Design;
import dev.starris.model.Surface;
import java.util.Optional;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

/**
 * A surface that can feed only one side: all of one that only reflects or only transmits, or the
 * half of a conventional surface that faces all users. It is an ordinary RIS, and users on the
 * other side have only their direct links.
 *
 * @param first the first element that feeds that side
 * @param end the element after the last
 */
record OrdinaryRis(Problem problem, int first, int end, boolean transmits) implements Reduction {
  private static final Scope SCOPE = Goal.SCOPE.and(Trait.FIXED_SPLIT);

  static Optional<Reduction> of(Problem problem) {
    Channel channel = problem.channel();
    Surface surface = problem.surface();
    int elements = channel.elements();
    boolean transmits = channel.reflectionUsers() == 0;
    OrdinaryRis found = null;
    if (surface.feedsOneSide()) {
      found = new OrdinaryRis(problem, 0, elements, surface.split().getAsDouble() == 1);
    } else if (surface.keepsHalves() && (transmits || channel.transmissionUsers() == 0)) {
      found =
          new OrdinaryRis(
              problem,
              transmits ? 0 : elements / 2,
              transmits ? elements / 2 : elements,
              transmits);
    }
    return found != null && SCOPE.covers(problem) ? Optional.of(found) : Optional.empty();
  }

  /** A half without elements gets one that passes nothing. */
  @Override
  public Problem reduced() {
    Channel channel = problem.channel();
    int elements = Math.max(1, end - first);
    ZMatrixRMaj g = new ZMatrixRMaj(elements, channel.antennas());
    ZMatrixRMaj v = new ZMatrixRMaj(channel.users(), elements);
    CommonOps_ZDRM.extract(channel.g(), first, end, 0, g.numCols, g, 0, 0);
    CommonOps_ZDRM.extract(channel.v(), firstUser(), endUser(), first, end, v, firstUser(), 0);
    Channel plain = Channel.of(g, v, new ZMatrixRMaj(0, elements));
    return new Problem(
        channel.d().map(d -> plain.withDirectLinks(d, new ZMatrixRMaj(0, d.numCols))).orElse(plain),
        problem.demand(),
        problem.ordinarySurface());
  }

  @Override
  public Design restore(Design found) {
    ZMatrixRMaj c = new ZMatrixRMaj(problem.channel().users(), problem.channel().elements());
    CommonOps_ZDRM.extract(
        found.coefficients(), firstUser(), endUser(), 0, end - first, c, firstUser(), first);
    return found.withCoefficients(c);
  }

  private int firstUser() {
    return transmits ? 0 : problem.channel().transmissionUsers();
  }

  private int endUser() {
    return transmits ? problem.channel().transmissionUsers() : problem.channel().users();
  }
}
