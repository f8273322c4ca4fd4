package dev.starris.internal.direct;

import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import java.util.ArrayList;
import java.util.List;

/**
 * A change of one element that keeps its phases on their grid: it multiplies the phasor of the
 * stronger side and that of the weaker side, and may then exchange the sides' amplitudes.
 */
record GridMove(
    double strongRe, double strongIm, double weakRe, double weakIm, boolean changesSide) {

  /** The moves that a surface with quantised phases allows. */
  static List<GridMove> of(Surface surface) {
    int levels = 1 << surface.phaseBits().orElseThrow();
    double cos = StrictMath.cos(2 * Math.PI / levels);
    double sin = StrictMath.sin(2 * Math.PI / levels);
    boolean splits = surface.scheme() == Scheme.ES || surface.scheme() == Scheme.UES;
    List<GridMove> moves = new ArrayList<>();
    for (int direction : levels == 2 ? new int[] {1} : new int[] {1, -1}) {
      if (surface.couplesPhases()) {
        moves.add(new GridMove(cos, direction * sin, cos, direction * sin, false));
        moves.add(new GridMove(direction, 0, -direction, 0, false));
      } else {
        moves.add(new GridMove(cos, direction * sin, 1, 0, false));
        if (splits) {
          moves.add(new GridMove(1, 0, cos, direction * sin, false));
        }
      }
    }
    if (surface.scheme() == Scheme.MS) {
      moves.add(new GridMove(1, 0, 1, 0, true));
    }
    return moves;
  }
}
