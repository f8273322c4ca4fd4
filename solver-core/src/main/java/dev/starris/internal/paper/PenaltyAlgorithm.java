package dev.starris.internal.paper;

import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.linalg.Matrix;
import dev.starris.model.Scheme;
import java.util.Locale;
import java.util.Optional;

/**
 * Algorithm 1 (ES, UES and conventional surfaces) and Algorithm 2 (MS), which solve problem (11) by
 * successive convex approximation inside a loop that raises the penalties. Their boxes differ only
 * in the penalty χ on fractional amplitudes, so this class is both. The steps have the boxes'
 * numbers.
 */
public final class PenaltyAlgorithm {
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
      Coefficients surface,
      Matrix beamDirections,
      Matrix beams,
      int subproblems,
      Optional<String> shortfall) {}

  private final Cascade cascade;
  private final FeasibleStart feasibleStart;
  private final Subproblem subproblem;
  private final Schedule schedule;
  private int subproblems;

  public PenaltyAlgorithm(Cascade cascade, Scheme scheme, Schedule schedule) {
    this.cascade = cascade;
    this.feasibleStart = new FeasibleStart(cascade, scheme);
    this.subproblem = new Subproblem(cascade, scheme);
    this.schedule = schedule;
  }

  /** Runs the algorithm; empty if it finds no feasible point to start from. */
  public Optional<Ending> run(Projection projection, Observer observer) {
    // Step 1.
    return feasibleStart.find(projection).map(start -> runFrom(start, observer));
  }

  /** The same as the paper prints it: from random phases, and in its own units. */
  public Optional<Ending> runAsPrinted(long seed, Projection projection, Observer observer) {
    return feasibleStart
        .draw(seed, projection)
        .map(start -> runFrom(start, Units.PRINTED, observer));
  }

  /** The plainest start, which other implementations can repeat. It may be infeasible. */
  public Candidate alignedStart(Projection projection) {
    return feasibleStart.aligned(projection);
  }

  /** Steps 2 to 10, from a feasible start. */
  public Ending runFrom(Candidate start, Observer observer) {
    return runFrom(start, Units.RELATIVE, observer);
  }

  private Ending runFrom(Candidate start, Units units, Observer observer) {
    subproblem.startAt(start);
    subproblems = 0;
    double eta = schedule.rankPenalty();
    double chi = schedule.binaryPenalty();
    for (int outer = 1; outer <= schedule.maxOuterIterations(); outer++) {
      boolean solved = innerLoop(outer, eta, chi, start.power(), units, observer);
      // Step 10: the violation is (19), or (24) under MS.
      if (subproblems > 0 && subproblem.violation() <= schedule.violationTolerance()) {
        return end(Optional.empty());
      }
      if (!solved) {
        return stopShort("rounding errors stopped the subproblem in outer round " + outer);
      }
      // Step 9.
      eta *= schedule.rankPenaltyGrowth();
      chi *= schedule.binaryPenaltyGrowth();
    }
    return stopShort("the outer loop reached its limit of " + schedule.maxOuterIterations());
  }

  /** Steps 3 to 8; false if a subproblem could not be solved. */
  private boolean innerLoop(
      int outer, double eta, double chi, double unit, Units units, Observer observer) {
    double penaltyUnit = units == Units.PRINTED ? 1 / cascade.toWatts(unit) : subproblem.power();
    double last = Double.POSITIVE_INFINITY;
    for (int inner = 1; inner <= schedule.maxInnerIterations(); inner++) {
      // Steps 5 and 6: solve (18), or (23) under MS, around the present point.
      subproblem.centre(eta * penaltyUnit, chi * penaltyUnit, units);
      double before = subproblem.objective();
      if (subproblem.solve(inner > 1) == Subproblem.Way.NONE) {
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
      // Step 7.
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
    Matrix directions = subproblem.beamDirections();
    return new Ending(
        subproblem.surface(),
        directions,
        subproblem.beamsAlong(directions),
        subproblems,
        shortfall);
  }
}
