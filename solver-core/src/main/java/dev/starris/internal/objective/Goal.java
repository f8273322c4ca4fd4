package dev.starris.internal.objective;

import dev.starris.internal.beams.TimeAllocation;
import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Cascade;

/**
 * All that the solvers need to know about one objective, for the problem that a cascade holds at
 * the time of a call. Bounds are in the objective's own unit.
 */
public interface Goal {
  static Goal of(Cascade cascade) {
    return new LeastPower(cascade);
  }

  /** The function to search, for the schemes that serve all users at once. */
  ObjectiveFunction newFunction();

  /** A proven bound for those schemes. The better the hint, the sooner it is found. */
  double bound(Candidate hint, Limits limits);

  /** The best shares of time and power under time switching, given each user's gain. */
  TimeAllocation allocate(double[] gains);

  /** A proven bound under time switching, given gains that no surface exceeds. */
  double timeSwitchedBound(double[] greatestGains);
}
