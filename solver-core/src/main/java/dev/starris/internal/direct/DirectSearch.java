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
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The direct method on the channel that a cascade holds. It keeps each scheme's optimum, as schemes
 * start from one another's, so the next channel needs a new search. Under TS the cascade must be
 * one user alone. A result depends only on the cascade, the surface and the effort.
 */
public final class DirectSearch {
  private static final Surface FREE = Surface.of(Scheme.ES);
  private static final int STARTS = 8;

  /** Fewer, as each is a whole search over labels and the relatives' optima are starts too. */
  private static final int LABELLED_STARTS = 6;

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
    search.tryFrom(starts.first(), everyone);
    // With one user a side and no interference, every optimum is aligned along some beam.
    Shape shape = cascade.shape;
    boolean aligned =
        shape.beams() == 1
            && shape.users() == shape.sides()
            && !surface.couplesPhases()
            && !search.hasLabels();
    for (int start = 1; start < effort * (search.hasLabels() ? LABELLED_STARTS : STARTS); start++) {
      search.tryFrom(aligned ? starts.nextAligned() : starts.next(), everyone);
    }
    tryAlternatives(search);
    return search.finish();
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
