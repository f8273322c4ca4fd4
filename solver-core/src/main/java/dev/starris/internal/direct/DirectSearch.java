package dev.starris.internal.direct;

import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.cascade.Shape;
import dev.starris.internal.cascade.Starts;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.objective.Focus;
import dev.starris.model.Phases;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The direct method on the channel that a cascade holds. It keeps each scheme's optimum, as schemes
 * start from one another's, so the next channel needs a new search. Under TS the cascade must be
 * one user alone. A result depends only on the cascade, the surface and the effort.
 */
public final class DirectSearch {
  private static final Surface FREE = Surface.of(Scheme.ES);
  private static final int STARTS = 8;

  /** The search from spread starts ends early if its first so many all find the same. */
  private static final int AGREEING_STARTS = 3;

  /** A search over labels starts from so many surfaces that are aligned along random beams. */
  private static final int ALIGNED_STARTS = 5;

  /** And from so many random assignments. On large surfaces they are slow, and seldom win. */
  private static final int SCATTERED_STARTS = 6;

  private static final int SCATTERED_STARTS_IF_LARGE = 2;
  private static final int LARGE_SURFACE = 50;

  /** For each set of several users that the objective wants to try. */
  private static final int FOCUSED_STARTS = 2;

  private static final int ROUNDINGS = 8;

  /** For one or two users. More users have more local optima, and get twice as many. */
  private static final int COARSE_STARTS = 24;

  private final Cascade cascade;
  private final int effort;
  private final Focus everyone;
  private final Descent descent;
  private final Starts starts;
  private final DirectWorkspace workspace;
  private final Map<MultiStart, Candidate> optima = new HashMap<>();

  public DirectSearch(DirectWorkspace workspace, int effort) {
    this.workspace = workspace;
    this.effort = effort;
    cascade = workspace.cascade;
    everyone = Focus.everyone(cascade.shape.users());
    descent = workspace.descent;
    starts = workspace.starts;
  }

  /** The best surface with continuous phases that the search finds. */
  public Candidate search(Surface surface) {
    MultiStart search = workspace.searchFor(surface);
    Candidate found = optima.get(search);
    if (found == null) {
      found = searchAnew(surface, search);
      optima.put(search, found);
    }
    return found;
  }

  /** The best surface that the search finds, with quantised phases if the surface has them. */
  public Candidate searchOnGrid(Surface surface) {
    Candidate best = quantise(surface, search(surface));
    if (!Quantiser.isCoarse(surface)) {
      return best;
    }
    Quantiser quantiser = new Quantiser(cascade, descent, surface);
    starts.first();
    int count = effort * COARSE_STARTS * (cascade.shape.users() > 2 ? 2 : 1);
    for (int start = 0; start < count; start++) {
      best = best.orBetter(quantiser.search(project(surface, starts.next(), Optional.empty()), 1));
    }
    return best;
  }

  private Candidate searchAnew(Surface surface, MultiStart search) {
    for (Surface relative : relatives(surface)) {
      search.tryFrom(search(relative));
    }
    if (search.hasLabels()) {
      tryAssignments(search);
    } else if (spreadsCoverTheBeams() && !surface.couplesPhases()) {
      trySpreads(search);
    } else {
      tryRandomStarts(surface, search);
    }
    tryAlternatives(search);
    return search.finish();
  }

  /**
   * With more antennas or users, or with their powers to choose, starts that agree miss the best
   * optimum now and then.
   */
  private boolean spreadsCoverTheBeams() {
    Shape shape = cascade.shape;
    return shape.antennas() == 2
        && shape.beams() == 2
        && shape.sides() == 2
        && descent.objective.variables() == 0;
  }

  /** Spread starts need the shortest descents. Only if they disagree are the others tried. */
  private void trySpreads(MultiStart search) {
    starts.first();
    int[] spreads = bestSpreads(search);
    for (int start = 0; start < effort * STARTS; start++) {
      if (start == effort * AGREEING_STARTS && search.startsAgree()) {
        return;
      }
      if (start < spreads.length) {
        search.tryFrom(starts.spread(spreads[start]), everyone);
      } else {
        search.tryFrom(start == spreads.length ? starts.first() : starts.next(), everyone);
      }
    }
  }

  private void tryRandomStarts(Surface surface, MultiStart search) {
    search.tryFrom(starts.first(), everyone);
    // With one user a side and no interference, every optimum is aligned along some beam.
    Shape shape = cascade.shape;
    boolean aligned =
        shape.beams() == 1 && shape.users() == shape.sides() && !surface.couplesPhases();
    tryStarts(search, effort * STARTS - 1, aligned ? starts::nextAligned : starts::next);
  }

  private void tryAssignments(MultiStart search) {
    search.tryFrom(starts.first(), everyone);
    int scattered =
        cascade.shape.elements() < LARGE_SURFACE ? SCATTERED_STARTS : SCATTERED_STARTS_IF_LARGE;
    tryStarts(search, effort * scattered, starts::next);
    tryStarts(search, effort * ALIGNED_STARTS, starts::nextAligned);
  }

  private void tryStarts(MultiStart search, int count, Supplier<Coefficients> source) {
    for (int start = 0; start < count; start++) {
      search.tryFrom(source.get(), everyone);
    }
  }

  /** The best spread start of each turn, best first. Those of one turn tend to end alike. */
  private int[] bestSpreads(MultiStart search) {
    double[] merits = new double[starts.spreadCount()];
    Arrays.setAll(merits, choice -> -search.valueAt(starts.spread(choice), everyone));
    int[] best = new int[Starts.SPREAD_TURNS];
    boolean[] taken = new boolean[best.length];
    int count = 0;
    for (int choice : Ranking.descending(merits, merits.length)) {
      if (!taken[choice % best.length]) {
        taken[choice % best.length] = true;
        best[count++] = choice;
      }
    }
    return best;
  }

  /**
   * Tries each focus that the objective names, until the best start leads to no new one. The winner
   * then gets as many starts as everyone had.
   */
  private void tryAlternatives(MultiStart search) {
    Set<Focus> tried = new HashSet<>(List.of(everyone));
    Focus winner = everyone;
    for (int round = 0, known = 0; round < cascade.shape.users() && known < tried.size(); round++) {
      known = tried.size();
      for (Focus focus : descent.objective.alternatives(search.bestVariables())) {
        if (tried.add(focus) && tryFocus(search, focus, FOCUSED_STARTS)) {
          winner = focus;
        }
      }
    }
    if (!winner.equals(everyone) && Integer.bitCount(winner.users()) > 1) {
      tryFocus(search, winner, STARTS);
    }
  }

  /** Whether the focus led to the best point so far. One user alone has only one start. */
  private boolean tryFocus(MultiStart search, Focus focus, int startCount) {
    int count = Integer.bitCount(focus.users()) > 1 ? effort * startCount : 1;
    boolean better = false;
    for (int start = 0; start < count; start++) {
      better |= search.tryFrom(starts.favouring(focus::favours), focus);
    }
    return better;
  }

  /** The local optimum, with continuous phases, that one start leads to. */
  public Candidate searchFrom(Surface surface, Coefficients start) {
    MultiStart search = workspace.searchFor(surface);
    search.tryFrom(start, everyone);
    return search.finish();
  }

  /** The nearest surface of the scheme, with continuous phases, and its beamformers. */
  public Candidate project(Surface surface, Coefficients near, Optional<Matrix> suggestedBeams) {
    descent.objective.restart();
    suggestedBeams.ifPresent(descent.objective::suggest);
    return workspace.searchFor(surface).project(near, everyone);
  }

  /** The candidate itself, or the discrete search from it if the surface's phases are quantised. */
  public Candidate quantise(Surface surface, Candidate continuous) {
    if (surface.phaseBits().isEmpty() || !continuous.feasible()) {
      return continuous;
    }
    return new Quantiser(cascade, descent, surface).search(continuous, effort * ROUNDINGS);
  }

  /**
   * Schemes whose optimum is a good start. That of conventional also keeps MS from ending above it.
   */
  private static List<Surface> relatives(Surface surface) {
    if (surface.scheme() == Scheme.MS) {
      return List.of(FREE, Surface.of(Scheme.CONVENTIONAL));
    }
    return surface.scheme() == Scheme.UES && surface.couplesPhases()
        ? List.of(FREE.withPhases(Phases.COUPLED))
        : List.of();
  }
}
