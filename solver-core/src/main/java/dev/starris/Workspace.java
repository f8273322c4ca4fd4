package dev.starris;

import dev.starris.internal.bounds.GainBound;
import dev.starris.internal.bounds.PowerBounds;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Shape;
import dev.starris.internal.direct.DirectWorkspace;
import dev.starris.internal.objective.Goal;
import dev.starris.internal.paper.PenaltyAlgorithm;
import dev.starris.internal.paper.Schedule;
import dev.starris.internal.paper.TimeSwitchingAlgorithm;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The buffers for problems of one shape, each made when it is first needed. They hold no result, so
 * they serve one channel after another.
 */
final class Workspace {
  final SolverSettings settings;
  final Cascade cascade;
  final Goal goal;
  final DirectWorkspace direct;
  private final Map<Scheme, PenaltyAlgorithm> penaltyAlgorithms = new EnumMap<>(Scheme.class);
  private final Map<Surface, PowerBounds> bounds = new HashMap<>();
  private @Nullable Slot slot;

  /** The buffers for one user who has the surface alone. */
  record Slot(
      Cascade cascade,
      DirectWorkspace direct,
      GainBound gainBound,
      TimeSwitchingAlgorithm algorithm) {}

  Workspace(SolverSettings settings, Shape shape) {
    this.settings = settings;
    cascade = new Cascade(shape);
    goal = Goal.of(cascade);
    direct = new DirectWorkspace(cascade);
  }

  PenaltyAlgorithm penaltyAlgorithm(Scheme scheme) {
    return penaltyAlgorithms.computeIfAbsent(
        scheme, unused -> new PenaltyAlgorithm(cascade, scheme, schedule()));
  }

  PowerBounds bounds(Surface surface) {
    return bounds.computeIfAbsent(
        surface, unused -> new PowerBounds(cascade, surface, settings.nodeBudget()));
  }

  Slot slot() {
    if (slot == null) {
      Cascade alone = new Cascade(cascade.shape.alone());
      slot =
          new Slot(
              alone,
              new DirectWorkspace(alone),
              new GainBound(alone, settings.nodeBudget()),
              new TimeSwitchingAlgorithm(cascade, alone));
    }
    return slot;
  }

  private Schedule schedule() {
    return new Schedule(
        settings.rankPenalty(),
        settings.rankPenaltyGrowth(),
        settings.binaryPenalty(),
        settings.binaryPenaltyGrowth(),
        settings.innerTolerance(),
        settings.violationTolerance(),
        settings.maxInnerIterations(),
        settings.maxOuterIterations());
  }
}
