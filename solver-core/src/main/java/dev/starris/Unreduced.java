package dev.starris;

import dev.starris.internal.problem.Problem;
import dev.starris.model.Design;

/** A problem that has closed forms as it is. */
record Unreduced(Problem reduced) implements Reduction {
  @Override
  public Design restore(Design found) {
    return found;
  }
}
