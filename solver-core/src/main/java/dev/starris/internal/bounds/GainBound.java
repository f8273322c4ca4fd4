package dev.starris.internal.bounds;

import dev.starris.internal.bounds.gain.PhaseBranching;
import dev.starris.internal.bounds.gain.SurfaceRows;
import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Shape;
import dev.starris.internal.objective.Limits;
import dev.starris.internal.sdp.lowrank.LowRankSdp;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import java.util.HashMap;
import java.util.Map;

/** The greatest gain that one user alone can have: the relaxation's dual, then branch and bound. */
public final class GainBound {
  private static final double TOLERANCE = 1e-9;

  /** A node is a dense SDP, so one with more paths counts by the cube of its size. */
  private static final double PATHS_OF_ONE_NODE = 16;

  private final Cascade cascade;
  private final int nodeBudget;
  private final int nodes;
  private final SurfaceRows rows;
  private final LowRankSdp sdp;
  private final Map<Surface, PowerBounds> quantised = new HashMap<>();

  /** For a cascade of one user alone. */
  public GainBound(Cascade cascade, int nodeBudget) {
    this.cascade = cascade;
    this.nodeBudget = nodeBudget;
    Shape shape = cascade.shape;
    double size = Math.max(1, shape.paths() / PATHS_OF_ONE_NODE);
    nodes = (int) (nodeBudget / (size * size * size));
    rows = new SurfaceRows(shape, Scheme.TS, 1);
    sdp = new LowRankSdp(shape.paths(), 1, shape.antennas(), Math.min(shape.antennas(), 8));
    sdp.weight.addDiagonal(1);
  }

  /** The bound for a surface, given the best designs with continuous phases and with its own. */
  public double around(Surface surface, Candidate continuous, Candidate own) {
    double bound = around(continuous);
    if (surface.phaseBits().isEmpty() || !own.feasible()) {
      return bound;
    }
    // The nodes are shared among the users of two sides.
    PowerBounds bounds =
        quantised.computeIfAbsent(
            surface, unused -> new PowerBounds(cascade, surface, nodeBudget / 2));
    double power = bounds.around(cascade.targets, own);
    return Math.min(bound, 1 / power);
  }

  /** The bound for continuous phases. The hint's power is its inverse gain. */
  public double around(Candidate hint) {
    double bound = relaxed(hint);
    return bound > enough(hint) && nodes > 0
        ? new PhaseBranching(sdp.factor, bound).tighten(sdp.solution, enough(hint), nodes)
        : bound;
  }

  /** The bound without branching. */
  public double relaxed(Candidate hint) {
    if (cascade.copyUser(0, sdp.factor).largestPart() == 0) {
      return 0;
    }
    rows.lift(hint.coefficients(), 0, 0, 1, 0, sdp.solution.zero());
    double bound = sdp.upperBound();
    if (bound > enough(hint)) {
      sdp.spread(0.3);
      sdp.maximize(TOLERANCE);
      bound = Math.min(bound, sdp.upperBound());
    }
    return bound;
  }

  private static double enough(Candidate hint) {
    return (1 + Limits.CLOSE_ENOUGH) / hint.power();
  }
}
