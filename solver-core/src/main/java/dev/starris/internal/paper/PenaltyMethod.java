package dev.starris.internal.paper;

import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.linalg.Matrix;
import dev.starris.model.Scheme;
import java.util.Locale;
import java.util.Optional;

/**
 * Algorithm 1 (ES, UES and conventional surfaces) and Algorithm 2 (MS): successive convex
 * approximation inside a loop that raises the penalties on rank and on fractional amplitudes.
 */
public final class PenaltyMethod {
  /** Hears of each subproblem's solution, with powers in the cascade's unit. */
  @FunctionalInterface
  public interface Observer {
    void solved(int outer, int inner, double power, double objective, double violation);
  }

  /**
   * Where the algorithm ended.
   *
   * @param surface not yet projected onto the scheme
   * @param shortfall why it ended before it converged, if it did
   */
  public record Ending(
      Coefficients surface, Matrix beamDirections, int subproblems, Optional<String> shortfall) {}

  private final Subproblem subproblem;
  private final Schedule schedule;
  private int subproblems;

  public PenaltyMethod(Cascade cascade, Scheme scheme, Schedule schedule) {
    this.subproblem = new Subproblem(cascade, scheme);
    this.schedule = schedule;
  }

  /** Runs from a feasible start, which under MS may split its elements. */
  public Ending run(Candidate start, Observer observer) {
    subproblem.startAt(start);
    subproblems = 0;
    double rankPenalty = schedule.rankPenalty();
    double binaryPenalty = schedule.binaryPenalty();
    for (int outer = 1; outer <= schedule.maxOuterIterations(); outer++) {
      boolean solved = runRound(outer, rankPenalty, binaryPenalty, start.power(), observer);
      if (subproblems > 0 && subproblem.violation() <= schedule.violationTolerance()) {
        return end(Optional.empty());
      }
      if (!solved) {
        return stopShort("rounding errors stopped the subproblem in outer round " + outer);
      }
      rankPenalty *= schedule.rankPenaltyGrowth();
      binaryPenalty *= schedule.binaryPenaltyGrowth();
    }
    return stopShort("the outer loop reached its limit of " + schedule.maxOuterIterations());
  }

  /** The inner loop; false if a subproblem could not be solved. */
  private boolean runRound(
      int outer, double rankPenalty, double binaryPenalty, double unit, Observer observer) {
    double power = subproblem.power();
    double last = Double.POSITIVE_INFINITY;
    for (int inner = 1; inner <= schedule.maxInnerIterations(); inner++) {
      subproblem.centre(rankPenalty * power, binaryPenalty * power);
      double before = subproblem.objective();
      if (!subproblem.solve(inner > 1)) {
        return false;
      }
      double after = subproblem.objective();
      if (after > last) {
        // The last solution is feasible, so only the solver's tolerance can make this one dearer.
        subproblem.returnToCentre();
        break;
      }
      last = after;
      subproblems++;
      observer.solved(
          outer, inner, unit * subproblem.power(), unit * after, subproblem.violation());
      if (before - after < schedule.innerTolerance() * before) {
        break;
      }
    }
    return true;
  }

  private Ending stopShort(String reason) {
    return end(
        Optional.of(
            String.format(
                Locale.ROOT, "%s, with a violation of %.2e", reason, subproblem.violation())));
  }

  private Ending end(Optional<String> shortfall) {
    return new Ending(subproblem.surface(), subproblem.beamDirections(), subproblems, shortfall);
  }
}
