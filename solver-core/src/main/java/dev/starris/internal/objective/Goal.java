package dev.starris.internal.objective;

import dev.starris.internal.beams.TimeAllocation;
import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.problem.Scope;
import dev.starris.internal.problem.Trait;

/**
 * All that the solvers need to know about one objective, for the problem that a cascade holds at
 * the time of a call. Bounds are in the objective's own unit: watts or bit/s/Hz.
 */
public interface Goal {
  /** The problems whose beams have closed forms. All others take the general search. */
  Scope SCOPE = Scope.of(Trait.SUM_RATE, Trait.MIN_RATE, Trait.MULTICAST, Trait.NOMA);

  static Goal of(Cascade cascade) {
    return switch (cascade.shape.target()) {
      case POWER -> new LeastPower(cascade);
      case SUM_RATE -> new GreatestSumRate(cascade);
      case MIN_RATE -> new GreatestMinRate(cascade);
    };
  }

  /** The function to search, for the schemes that serve all users at once. */
  ObjectiveFunction newFunction();

  /** What a design of those schemes achieves. */
  double value(Candidate design);

  /** A proven bound for those schemes. The better the hint, the sooner it is found. */
  double bound(Candidate hint, Limits limits);

  /** The best shares of time and power under time switching, given each user's gain. */
  TimeAllocation allocate(double[] gains);

  /** A proven bound under time switching, given gains that no surface exceeds. */
  double timeSwitchedBound(double[] greatestGains);
}
