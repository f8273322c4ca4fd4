package dev.starris;

import dev.starris.internal.objective.Goal;
import dev.starris.internal.problem.Problem;
import dev.starris.internal.problem.Scope;
import dev.starris.internal.problem.Trait;
import dev.starris.model.Channel;
import dev.starris.model.Design;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

/**
 * A channel whose surface is already set. To the beams it is a channel of direct links alone, so
 * the solvers for any surface also find its best beams, and prove how good they are.
 */
record FixedSurface(Problem problem, ZMatrixRMaj coefficients) implements Reduction {
  private static final Scope SCOPE =
      Goal.SCOPE.and(Trait.FIXED_SPLIT, Trait.GROUPS, Trait.SEVERAL_SURFACES);

  static Optional<Reduction> of(Problem problem, Design given) {
    ZMatrixRMaj coefficients = given.coefficients();
    return coefficients.numRows > 0 && SCOPE.covers(problem)
        ? Optional.of(new FixedSurface(problem, coefficients))
        : Optional.empty();
  }

  /** The same links behind one element that passes nothing. */
  @Override
  public Problem reduced() {
    Channel channel = problem.channel();
    ZMatrixRMaj d = channel.effective(coefficients);
    CommonOps_ZDRM.conjugate(d, d);
    // Two users get a side each, as the tightest bound is for that case.
    int[] first = IntStream.range(0, (channel.users() + 1) / 2).toArray();
    int[] others = IntStream.range(first.length, channel.users()).toArray();
    return new Problem(
        Channel.of(
                new ZMatrixRMaj(1, channel.antennas()),
                new ZMatrixRMaj(first.length, 1),
                new ZMatrixRMaj(others.length, 1))
            .withDirectLinks(rows(d, first), rows(d, others)),
        problem.demand(),
        Surface.of(problem.inTurn() ? Scheme.TS : Scheme.ES));
  }

  @Override
  public Design restore(Design found) {
    return found.withCoefficients(coefficients);
  }

  static ZMatrixRMaj rows(ZMatrixRMaj matrix, int[] chosen) {
    ZMatrixRMaj part = new ZMatrixRMaj(chosen.length, matrix.numCols);
    int length = 2 * matrix.numCols;
    for (int i = 0; i < chosen.length; i++) {
      System.arraycopy(matrix.data, chosen[i] * length, part.data, i * length, length);
    }
    return part;
  }
}
