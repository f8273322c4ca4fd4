package dev.starris.internal.paper;

import dev.starris.internal.beams.TimeAllocation;
import dev.starris.internal.beams.TimeShares;
import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Coefficients;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Algorithm 3, for time switching. Each user has the whole surface in its own slot, so problem (25)
 * falls apart into a gain for each user and one convex allocation.
 */
public final class TimeSwitchingAlgorithm {
  /**
   * Where the algorithm ended.
   *
   * @param phases each user's phases, as recovered from the relaxation
   * @param slots those phases made valid for the surface, with a beam for target 1
   */
  public record Ending(
      List<Coefficients> phases, List<Candidate> slots, TimeAllocation allocation) {}

  private final Cascade cascade;
  private final Cascade alone;
  private final PhaseRelaxation relaxation;

  /** The second cascade is a workspace for one user alone. */
  public TimeSwitchingAlgorithm(Cascade cascade, Cascade alone) {
    this.cascade = cascade;
    this.alone = alone;
    relaxation = new PhaseRelaxation(alone);
  }

  /**
   * Runs both steps.
   *
   * @param projection gives the nearest valid surface for the user who is then alone, with its beam
   */
  public Ending run(int randomizations, Function<Coefficients, Candidate> projection) {
    // Step 1: maximise each user's gain, problem (27).
    List<Coefficients> phases = new ArrayList<>();
    List<Candidate> slots = new ArrayList<>();
    double[] gains = new double[cascade.shape.users()];
    for (int k = 0; k < gains.length; k++) {
      alone.loadAlone(cascade, k);
      relaxation.relax();
      phases.add(relaxation.recover(randomizations));
      slots.add(projection.apply(phases.get(k)));
      gains[k] = 1 / slots.get(k).power();
    }
    // Step 2: share out the time and the power, problem (28).
    return new Ending(phases, slots, new TimeShares(cascade.targets, gains).allocation());
  }
}
