package dev.starris.internal.paper;

import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Coefficients;
import dev.starris.model.Scheme;

/** Finds a scheme's surface that is nearest to any coefficients, with its best beams. */
@FunctionalInterface
public interface Projection {
  Candidate onto(Scheme scheme, Coefficients near);
}
