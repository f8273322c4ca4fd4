package dev.starris.internal.paper;

import dev.starris.internal.beams.Beamforming;
import dev.starris.internal.beams.Precision;
import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.cascade.Starts;
import dev.starris.internal.linalg.Matrix;
import java.util.function.Function;

/**
 * The feasible point from which Algorithms 1 and 2 start for unicast, which the paper leaves open.
 * Their steps shrink as the targets rise, so they must start with the users' channels already
 * apart. This aligns the surface to each of a few spread beams, keeps the cheapest, and adjusts
 * those beams to the interference that is left.
 */
public final class SpreadStart {

  private static final int MAX_HALVINGS = 8;

  private final Cascade cascade;
  private final Starts starts;
  private final Beamforming beamforming;

  public SpreadStart(Cascade cascade) {
    this.cascade = cascade;
    starts = new Starts(cascade);
    beamforming = Beamforming.of(cascade);
  }

  /**
   * The start; it is infeasible if none of the spread beams can meet the targets.
   *
   * @param projection gives the scheme's nearest surface, with its best beams
   */
  public Candidate find(Function<Coefficients, Candidate> projection) {
    Coefficients aligned = starts.first().copy();
    Candidate best = projection.apply(aligned);
    for (int choice = 0; choice < starts.spreadCount(); choice++) {
      Coefficients spread = starts.spread(choice);
      Candidate tried = projection.apply(spread);
      if (tried.power() < best.power()) {
        best = tried;
        aligned.set(spread);
      }
    }
    for (int round = 0; round < 2 * cascade.shape.users() - 1 && best.feasible(); round++) {
      best = adjust(best, aligned, projection);
    }
    return best;
  }

  /** Mixes in the alignment that the users' best beams ask for, as far as that pays. */
  private Candidate adjust(
      Candidate best, Coefficients aligned, Function<Coefficients, Candidate> projection) {
    Matrix slope = cascade.newChannels();
    beamforming.forget();
    beamforming.power(
        cascade.channels(best.coefficients(), cascade.newChannels()), Precision.EXACT, slope);
    Coefficients wanted = aligned.copy();
    cascade.pullBack(-1, slope, wanted);
    Coefficients before = aligned.copy();
    double share = before.norm() / wanted.norm();
    for (int halving = 0; halving < MAX_HALVINGS; halving++, share /= 2) {
      Coefficients mixed = before.copy().add(share, wanted);
      Candidate tried = projection.apply(mixed);
      if (tried.power() < best.power()) {
        best = tried;
        aligned.set(mixed);
      }
    }
    return best;
  }
}
