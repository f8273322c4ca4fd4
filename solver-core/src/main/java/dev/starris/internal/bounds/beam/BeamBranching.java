package dev.starris.internal.bounds.beam;

import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Shape;
import dev.starris.internal.objective.Limits;
import dev.starris.internal.optim.BestFirst;
import dev.starris.model.Surface;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/**
 * Bounds for quantised or coupled phases, by branching on the four angles of {@link BeamPaths}.
 * {@link SurfaceReach} is convex in the paths, so over a box of angles it is at most its greatest
 * value at a corner, divided by the cosines of the half-widths.
 *
 * <p>With two orthogonal beams, the product of the users' amplitudes is at most the determinant δ,
 * and reaches it for some pair.
 */
public final class BeamBranching {
  private static final int THETA = 0;
  private static final int PSI = 1;
  private static final int CHI = 2;
  private static final int PHI = 3;

  /** The boxes for each node of the budget, times the number of elements, and their limits. */
  private static final int BOX_ELEMENTS = 400;

  private static final int FEWEST_BOXES = 4;
  private static final int MOST_BOXES = 12;

  /** The relative step of a weight from which a user's amplitude is found. */
  private static final double STEP = 1e-6;

  private final Cascade cascade;
  private final Shape shape;
  private final BeamPaths paths;
  private final SurfaceReach reach;
  private final int boxes;
  private final List<Arc> allAngles;

  public BeamBranching(Cascade cascade, Surface surface, int nodeBudget) {
    this.cascade = cascade;
    shape = cascade.shape;
    reach = new SurfaceReach(shape, surface);
    int perNode = Math.max(FEWEST_BOXES, Math.min(MOST_BOXES, BOX_ELEMENTS / shape.elements()));
    boxes = (int) Math.min(Integer.MAX_VALUE / 2, (long) nodeBudget * perNode);
    paths = new BeamPaths(cascade);
    // Without direct links, the surface can undo a turn by a step of its grid, or any common turn.
    double period = 2 * Math.PI / (shape.directLinks() ? 1 : 1 << surface.phaseBits().orElse(1));
    boolean commonTurnIsFree = surface.phaseBits().isEmpty() && !shape.directLinks();
    allAngles =
        List.of(
            new Arc(0, shape.antennas() > 1 ? Math.PI / 2 : 0),
            new Arc(0, shape.antennas() > 1 ? Math.PI : 0),
            new Arc(0, commonTurnIsFree ? 0 : period),
            new Arc(0, shape.users() > 1 ? period / 2 : 0));
  }

  public static boolean suits(Shape shape, Surface surface) {
    return SurfaceReach.suits(surface) && shape.antennas() <= 2 && shape.users() == shape.sides();
  }

  /** With one beam: no design needs less power. */
  public double leastPower(Candidate hint) {
    paths.load(
        Arrays.stream(cascade.targets).map(sinr -> Math.sqrt(hint.power() / sinr)).toArray());
    return hint.power() * search(1 - Limits.CLOSE_ENOUGH);
  }

  /** With two beams: no surface has a greater δ, in units of a design's gains a and b. */
  public double greatestDeterminant(double a, double b, double ofDesign) {
    paths.load(new double[] {1 / Math.sqrt(a), 1 / Math.sqrt(b)});
    paths.whiten();
    return 1 / search((1 - Limits.CLOSE_ENOUGH) / ofDesign);
  }

  private double search(double enough) {
    return BestFirst.raise(new Box(allAngles, 1, 0), enough, boxes);
  }

  /**
   * A box of angles. Its bound is the inverse square of an amplitude that nothing there exceeds.
   */
  private final class Box implements BestFirst.Node {
    private final List<Arc> angles;
    private final double bound;

    /** The ratio x / y of the users' weights, which each box improves for its parts. */
    private double ratio;

    Box(List<Arc> angles, double ratio, double inherited) {
      this.angles = angles;
      this.ratio = ratio;
      double chords = 1;
      for (Arc arc : angles) {
        chords *= arc.chord;
      }
      double own = chords > 0 ? chords / greatestAtCorners() : 0;
      bound = own * own > inherited ? own * own : inherited;
    }

    @Override
    public double bound() {
      return bound;
    }

    @Override
    public List<Supplier<BestFirst.Node>> parts() {
      int widest = 0;
      for (int i = 1; i < angles.size(); i++) {
        widest = angles.get(i).width > angles.get(widest).width ? i : widest;
      }
      return List.of(half(widest, 0), half(widest, 1));
    }

    private Supplier<BestFirst.Node> half(int angle, int which) {
      Arc[] arcs = angles.toArray(new Arc[0]);
      arcs[angle] = arcs[angle].halves().get(which);
      return () -> new Box(List.of(arcs), ratio, bound);
    }

    /** A mean of the users' amplitudes: at least the lesser, or with two beams the geometric. */
    private double greatestAtCorners() {
      double y =
          shape.users() == 1 ? 0 : shape.beams() == 1 ? 1 / (1 + ratio) : 0.5 / Math.sqrt(ratio);
      double x = shape.users() == 1 ? 1 : ratio * y;
      double greatest = 0;
      double firstPart = 0;
      for (int theta = 0; theta < angles.get(THETA).cos.length; theta++) {
        for (int psi = 0; psi < angles.get(PSI).cos.length; psi++) {
          paths.aim(angles.get(THETA), theta, angles.get(PSI), psi);
          for (int chi = 0; chi < angles.get(CHI).cos.length; chi++) {
            for (int phi = 0; phi < angles.get(PHI).cos.length; phi++) {
              reach.load(paths.received(angles.get(CHI), chi, angles.get(PHI), phi));
              double value = reach.at(x, y);
              if (!(value <= greatest)) {
                greatest = value >= 0 ? value : Double.POSITIVE_INFINITY;
                firstPart = (reach.at(x * (1 + STEP), y) - value) / STEP;
              }
            }
          }
        }
      }
      rebalance(firstPart, greatest - firstPart);
      return greatest;
    }

    /** Moves weight to the user who gets less of the weighted sum than is best. */
    private void rebalance(double first, double second) {
      double shortfall = Math.sqrt((shape.beams() == 1 ? ratio : 1) * second / first);
      ratio *= shortfall > 0.5 ? Math.min(shortfall, 2) : 0.5;
    }
  }
}
