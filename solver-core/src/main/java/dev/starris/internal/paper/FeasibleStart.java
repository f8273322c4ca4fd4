package dev.starris.internal.paper;

import dev.starris.internal.beams.Beamforming;
import dev.starris.internal.beams.Precision;
import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.cascade.Starts;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.optim.SphereDescent;
import dev.starris.model.Scheme;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;

/**
 * Step 1 of Algorithms 1 and 2: the feasible point, which the paper leaves open.
 *
 * <p>For multicast it is an even split, aligned with each user. A conventional surface is then
 * adjusted to its beam, as each user has only half of the elements that it was aligned for.
 *
 * <p>For unicast the algorithms' steps shrink as the targets rise, so they must start with the
 * users' channels already apart. The surface is then aligned with each of a few spread beams, the
 * cheapest is kept, and its beams are adjusted to the interference that is left.
 */
final class FeasibleStart {
  /** If these starts are infeasible, so many scattered ones are tried. */
  private static final int OTHER_STARTS = 20;

  private static final int MAX_HALVINGS = 8;

  private final Cascade cascade;
  private final Scheme scheme;
  private final Starts starts;
  private final Beamforming beamforming;

  FeasibleStart(Cascade cascade, Scheme scheme) {
    this.cascade = cascade;
    this.scheme = scheme;
    starts = new Starts(cascade);
    beamforming = Beamforming.of(cascade.shape, cascade.targets);
  }

  Optional<Candidate> find(Projection projection) {
    Candidate start = aligned(projection);
    if (cascade.shape.beams() > 1) {
      start = start.orBetter(spread(near -> projection.onto(scheme, near)));
    } else if (scheme == Scheme.CONVENTIONAL) {
      start =
          adjustInRounds(start, start.coefficients().copy(), near -> projection.onto(scheme, near));
    }
    for (int i = 0; i < OTHER_STARTS && !start.feasible(); i++) {
      start = evenSplit(starts.next(), projection);
    }
    return Optional.of(start).filter(Candidate::feasible);
  }

  /** The published method's start: random phases, drawn again while they are infeasible. */
  Optional<Candidate> draw(long seed, Projection projection) {
    SplittableRandom random = new SplittableRandom(seed);
    for (int i = 0; i <= OTHER_STARTS; i++) {
      Coefficients phases = new Coefficients(cascade.shape.elements());
      for (int m = 0; m < cascade.shape.elements(); m++) {
        for (int side = 0; side < phases.sides.length; side++) {
          double angle = 2 * Math.PI * random.nextDouble();
          phases.set(side, m, StrictMath.cos(angle), StrictMath.sin(angle));
        }
      }
      Candidate start = evenSplit(phases, projection);
      if (start.feasible()) {
        return Optional.of(start);
      }
    }
    return Optional.empty();
  }

  /** An even split, with each side's phases aligned to its users. It may be infeasible. */
  Candidate aligned(Projection projection) {
    return evenSplit(starts.first(), projection);
  }

  /** The given phases with β = ½, or with a conventional surface's own amplitudes. */
  private Candidate evenSplit(Coefficients phases, Projection projection) {
    for (double[] side : phases.sides) {
      SphereDescent.normalize(side, cascade.shape.elements(), 2);
    }
    return projection.onto(scheme == Scheme.CONVENTIONAL ? scheme : Scheme.ES, phases);
  }

  private Candidate spread(Function<Coefficients, Candidate> projection) {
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
    return adjustInRounds(best, aligned, projection);
  }

  private Candidate adjustInRounds(
      Candidate best, Coefficients aligned, Function<Coefficients, Candidate> projection) {
    for (int round = 0; round < 2 * cascade.shape.users() - 1 && best.feasible(); round++) {
      best = adjust(best, aligned, projection);
    }
    return best;
  }

  /** Mixes in the alignment that the users' best beams ask for, as far as that pays. */
  private Candidate adjust(
      Candidate best, Coefficients aligned, Function<Coefficients, Candidate> projection) {
    Matrix slope = cascade.newChannels();
    beamforming.restart();
    beamforming.power(
        cascade.channels(best.coefficients(), cascade.newChannels()), Precision.EXACT, slope);
    Coefficients wanted = aligned.copy();
    cascade.pullBack(slope.scale(-1), wanted);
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
