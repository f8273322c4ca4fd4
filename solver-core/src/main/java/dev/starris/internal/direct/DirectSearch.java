package dev.starris.internal.direct;

import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.cascade.Starts;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.objective.Focus;
import dev.starris.model.Phases;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The direct method on the channel that a cascade holds. It keeps each scheme's optimum, as schemes
 * start from one another's, so the next channel needs a new search. Under TS the cascade must be
 * one user alone. A result depends only on the cascade, the surface and the effort.
 */
public final class DirectSearch {
  private static final Surface FREE = Surface.of(Scheme.ES);
  private static final Surface CONVENTIONAL = Surface.of(Scheme.CONVENTIONAL);
  private static final int ROUNDINGS = 8;

  /** For one or two users. More users have more local optima, and get twice as many. */
  private static final int COARSE_STARTS = 24;

  private final Cascade cascade;
  private final int effort;
  private final Focus everyone;
  private final Descent descent;
  private final Starts starts;
  private final DirectWorkspace workspace;
  private final Map<MultiStart, MultiStart.Winner> winners = new HashMap<>();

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
    return winner(surface).finish();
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

  private MultiStart.Winner winner(Surface surface) {
    MultiStart search = workspace.searchFor(surface);
    MultiStart.Winner found = winners.get(search);
    if (found == null) {
      if (hardens(surface)) {
        tryHardened(search);
      } else {
        tryRelatives(surface, search);
        new StartPlan(workspace, search, effort).tryAll(surface.couplesPhases());
      }
      found = search.conclude();
      winners.put(search, found);
    }
    return found;
  }

  private boolean hardens(Surface surface) {
    return surface.scheme() == Scheme.MS
        && cascade.shape.manyBeams()
        && cascade.elements() >= StartPlan.LARGE_SURFACE
        && !winner(FREE).ranking.isEmpty();
  }

  /** Mode switching on a large surface starts only from the best optima of energy splitting. */
  private void tryHardened(MultiStart search) {
    MultiStart.Winner free = winner(FREE);
    new ModeHardening(descent, cascade.shape.users()).lend(free.ranking, effort, search);
    new StartPlan(workspace, search, effort).tryServedUsers();
    // The whole search of a conventional surface is needed only if one descent comes near.
    MultiStart probe = workspace.searchFor(CONVENTIONAL);
    free.lendTo(probe);
    double lead = probe.conclude().value - search.bestValue();
    if (!(lead > (search.bestValue() - free.value) / 2 + Descent.SAME_VALUE)) {
      tryConventional(search);
    }
  }

  /** The exact optimum, so that MS does not end above it. */
  private void tryConventional(MultiStart search) {
    Candidate conventional = search(CONVENTIONAL);
    search.tryFrom(conventional.coefficients(), conventional.variables());
  }

  /** Other schemes' best surfaces are good starts. */
  private void tryRelatives(Surface surface, MultiStart search) {
    if (surface.scheme() == Scheme.MS) {
      winner(FREE).lendTo(search);
      tryConventional(search);
    } else if (surface.scheme() == Scheme.UES && surface.couplesPhases()) {
      winner(FREE.withPhases(Phases.COUPLED)).lendTo(search);
    }
  }

  /** The local optimum, with continuous phases, that one start leads to. */
  public Candidate searchFrom(Surface surface, Coefficients start) {
    MultiStart search = workspace.searchFor(surface);
    search.tryFrom(start, everyone);
    return search.conclude().finish();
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
}
