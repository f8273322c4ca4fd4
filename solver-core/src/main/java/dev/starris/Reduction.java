package dev.starris;

import dev.starris.internal.objective.Goal;
import dev.starris.internal.problem.Problem;
import dev.starris.model.Design;
import java.util.Optional;

/**
 * A problem restated so that it has closed forms. The two have the same designs, so every bound and
 * proof for one holds for the other.
 */
interface Reduction {
  /** Empty if the problem has no closed forms, as it is or restated. */
  static Optional<Reduction> of(Problem problem) {
    return problem.given() != null
        ? FixedSurface.of(problem, problem.given())
        : OrdinaryRis.of(problem)
            .or(
                () ->
                    Goal.SCOPE.covers(problem)
                        ? Optional.of(new Unreduced(problem))
                        : Optional.empty());
  }

  Problem reduced();

  /** The original problem's design for one of the reduced problem. */
  Design restore(Design found);
}
