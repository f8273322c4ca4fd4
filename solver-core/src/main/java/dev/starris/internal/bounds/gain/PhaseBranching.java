package dev.starris.internal.bounds.gain;

import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.optim.BestFirst;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Best-first branch and bound on the phases of max ‖c^T H‖² (after Lu and Liu, IEEE Trans. Signal
 * Process. 65(14), 2017). It splits the arc of the path whose phase the relaxation leaves most
 * open.
 */
public final class PhaseBranching {
  /** A set of surfaces, its bound on the inverse gain, and the arcs into which it would split. */
  private final class Node implements BestFirst.Node {
    private final List<ArcRelaxation.Arc> arcs;
    private final double bound;
    private final List<ArcRelaxation.Arc> splits;

    Node(List<ArcRelaxation.Arc> arcs, double bound, List<ArcRelaxation.Arc> splits) {
      this.arcs = arcs;
      this.bound = bound;
      this.splits = splits;
    }

    @Override
    public double bound() {
      return bound;
    }

    @Override
    public List<Supplier<BestFirst.Node>> parts() {
      return splits.stream().<Supplier<BestFirst.Node>>map(arc -> () -> within(arc)).toList();
    }

    private Node within(ArcRelaxation.Arc part) {
      List<ArcRelaxation.Arc> narrower = new ArrayList<>(arcs);
      narrower.removeIf(arc -> arc.path() == part.path());
      narrower.add(part);
      ArcRelaxation relaxation = new ArcRelaxation(gain, reference, narrower);
      double inverse = 1 / Math.max(relaxation.upperBound(), 0);
      return node(narrower, Math.max(bound, inverse), relaxation.solution());
    }
  }

  private final Matrix gain;
  private final double unit;
  private int reference;

  /** The root's bound is the unit of gain. */
  public PhaseBranching(Matrix h, double rootBound) {
    unit = rootBound;
    gain =
        Matrix.complex(h.rows(), h.rows())
            .setProduct(h, Matrix.complex(h.columns, h.rows()).setAdjoint(h))
            .scale(1 / unit);
    for (int m = 0; m < h.rows(); m++) {
      reference = gain.re[m][m] > gain.re[reference][reference] ? m : reference;
    }
  }

  /**
   * The bound once it is low enough or the budget is spent, given the root's solution X = V^H V.
   */
  public double tighten(Matrix rootFactor, double enough, int budget) {
    Node root = node(List.of(), 1, gain.like().setAdjointProduct(rootFactor, rootFactor));
    return unit / BestFirst.raise(root, unit / enough, budget);
  }

  private Node node(List<ArcRelaxation.Arc> arcs, double bound, Matrix x) {
    int chosen = reference == 0 ? gain.columns - 1 : 0;
    double mostOpen = 0;
    for (int m = 0; m < gain.columns; m++) {
      double size =
          Math.sqrt(
              x.re[m][reference] * x.re[m][reference] + x.im[m][reference] * x.im[m][reference]);
      double open = m == reference ? 0 : (1 - size) * Math.sqrt(gain.re[m][m]);
      if (open > mostOpen) {
        mostOpen = open;
        chosen = m;
      }
    }
    return new Node(
        arcs,
        bound,
        parts(arcs, chosen, StrictMath.atan2(x.im[chosen][reference], x.re[chosen][reference])));
  }

  /** Halves of the path's arc, or thirds of the circle with a boundary at the present phase. */
  private static List<ArcRelaxation.Arc> parts(
      List<ArcRelaxation.Arc> arcs, int path, double phase) {
    for (ArcRelaxation.Arc arc : arcs) {
      if (arc.path() == path) {
        double half = arc.halfWidth() / 2;
        return List.of(
            new ArcRelaxation.Arc(path, arc.centre() - half, half),
            new ArcRelaxation.Arc(path, arc.centre() + half, half));
      }
    }
    double sixth = Math.PI / 3;
    return IntStream.of(-1, 1, 3)
        .mapToObj(i -> new ArcRelaxation.Arc(path, phase + i * sixth, sixth))
        .toList();
  }
}
