package dev.starris;

import dev.starris.internal.beams.TimeAllocation;
import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.direct.DirectSearch;
import dev.starris.internal.objective.Goal;
import dev.starris.internal.paper.TimeSwitchingAlgorithm;
import dev.starris.model.Surface;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Solves one channel under time switching: first Algorithm 3, then the direct search for each
 * user's gain, then the bound.
 */
final class TimeSwitchedSolver {
  private final SolverSettings settings;
  private final Cascade cascade;
  private final Goal goal;
  private final Workspace.Slot slot;

  TimeSwitchedSolver(Workspace workspace) {
    settings = workspace.settings;
    cascade = workspace.cascade;
    goal = workspace.goal;
    slot = workspace.slot();
  }

  Attempt solve(Surface surface, Method method, boolean proves) {
    Optional<TimeSwitchingAlgorithm.Ending> ending =
        method != Method.DIRECT ? Optional.of(runAlgorithm(surface)) : Optional.empty();
    boolean searches = settings.searches(method);
    List<Candidate> searched = new ArrayList<>();
    double[] greatestGains = new double[cascade.shape.users()];
    for (int k = 0; k < greatestGains.length; k++) {
      slot.cascade().loadAlone(cascade, k);
      DirectSearch direct = newSearch();
      if (searches) {
        searched.add(search(direct, surface, k, ending));
      }
      if (proves) {
        Candidate found = searches ? searched.get(k) : ending.orElseThrow().slots().get(k);
        greatestGains[k] = slot.gainBound().around(surface, direct.search(surface), found);
      }
    }
    DesignWriter writer = new DesignWriter(cascade, surface);
    Attempt attempt =
        new Attempt(
            ending.map(end -> writer.timeSwitched(end.slots(), end.allocation())),
            searches
                ? Optional.of(writer.timeSwitched(searched, allocate(searched)))
                : Optional.empty(),
            OptionalDouble.empty(),
            ending.isPresent() ? greatestGains.length : 0,
            Optional.empty(),
            Optional.empty());
    return proves ? attempt.withBound(goal.timeSwitchedBound(greatestGains)) : attempt;
  }

  private TimeSwitchingAlgorithm.Ending runAlgorithm(Surface surface) {
    return slot.algorithm()
        .run(
            settings.randomizations(),
            phases -> {
              DirectSearch direct = newSearch();
              return direct.quantise(surface, direct.project(surface, phases, Optional.empty()));
            });
  }

  private static Candidate search(
      DirectSearch direct,
      Surface surface,
      int user,
      Optional<TimeSwitchingAlgorithm.Ending> ending) {
    Candidate best = direct.searchOnGrid(surface);
    return ending
        .map(
            end ->
                end.slots()
                    .get(user)
                    .orBetter(best)
                    .orBetter(
                        direct.quantise(
                            surface, direct.searchFrom(surface, end.phases().get(user)))))
        .orElse(best);
  }

  private TimeAllocation allocate(List<Candidate> slots) {
    return goal.allocate(slots.stream().mapToDouble(found -> 1 / found.power()).toArray());
  }

  private DirectSearch newSearch() {
    return new DirectSearch(slot.direct(), settings.effort());
  }
}
