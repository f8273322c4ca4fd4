package dev.starris;

import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Shape;
import dev.starris.internal.direct.DirectSearch;
import dev.starris.internal.objective.Limits;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;

/** What is proven about the surfaces of one scheme, on the channel that a workspace holds. */
record SchemeLimits(Workspace workspace, Surface surface) implements Limits {
  @Override
  public double leastPower(double[] targets, Candidate hint) {
    return workspace.bounds(surface).around(targets, hint);
  }

  @Override
  public double greatestSumRate(double[] weights, double budget, Candidate hint) {
    return workspace.bounds(surface).sumRate(weights, budget, hint);
  }

  @Override
  public double[] greatestGains() {
    Shape shape = workspace.cascade.shape;
    Workspace.Slot slot = workspace.slot();
    double[] gains = new double[shape.users()];
    for (int k = 0; k < gains.length; k++) {
      slot.cascade()
          .loadAlone(workspace.cascade, k)
          .keepPaths(shape, surface.scheme(), shape.side(k));
      Candidate best = new DirectSearch(slot.direct(), 1).search(Surface.of(Scheme.TS));
      gains[k] = slot.gainBound().relaxed(best);
    }
    return gains;
  }
}
