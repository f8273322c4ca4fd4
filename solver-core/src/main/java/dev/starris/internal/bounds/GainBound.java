package dev.starris.internal.bounds;

import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Shape;
import dev.starris.internal.sdp.LowRankSdp;
import dev.starris.model.Scheme;

/** The greatest gain that one user alone can have: the relaxation's dual, then branch and bound. */
public final class GainBound {
  private static final double TOLERANCE = 1e-9;

  /** A node is a dense SDP, so beyond this size the relaxation's bound stands. */
  private static final int MOST_BRANCHING_PATHS = 65;

  private final Cascade cascade;
  private final int nodeBudget;
  private final SurfaceRows rows;
  private final LowRankSdp sdp;

  /** For a cascade of one user alone. */
  public GainBound(Cascade cascade, int nodeBudget) {
    this.cascade = cascade;
    this.nodeBudget = nodeBudget;
    Shape shape = cascade.shape;
    rows = new SurfaceRows(shape, Scheme.TS, 1);
    sdp = new LowRankSdp(shape.paths(), 1, shape.antennas(), Math.min(shape.antennas(), 8));
    sdp.weight.addDiagonal(1);
  }

  /** The bound. The hint's power is its inverse gain. */
  public double around(Candidate hint) {
    double enough = (1 + PowerBounds.CLOSE_ENOUGH) / hint.power();
    cascade.copyUser(0, sdp.factor);
    rows.lift(hint.coefficients(), 0, 0, 1, 0, sdp.solution.zero());
    double bound = sdp.upperBound();
    if (bound > enough) {
      sdp.spread(0.3);
      sdp.maximize(TOLERANCE);
      bound = Math.min(bound, sdp.upperBound());
    }
    if (bound > enough && cascade.shape.paths() <= MOST_BRANCHING_PATHS) {
      bound = new PhaseBranching(sdp.factor, bound).tighten(sdp.solution, enough, nodeBudget);
    }
    return bound;
  }
}
