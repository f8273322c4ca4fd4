package dev.starris.internal.bounds.amplitude;

import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Shape;
import dev.starris.internal.linalg.HermitianEigen;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Rows;
import dev.starris.internal.linalg.Vectors;
import dev.starris.internal.objective.Limits;
import dev.starris.internal.optim.BestFirst;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/**
 * The bound of one scheme for a single beam and one user on each side, at any number of antennas. A
 * {@link SurfaceSet} demands Σ_p ρ_p |g_p w| ≥ 1. For any u &gt; 0, Cauchy-Schwarz then gives
 *
 * <pre>1 / P ≤ (Σ_p ρ_p u_p) · λmax(Σ_p (ρ_p / u_p) g_p^H g_p)</pre>
 *
 * <p>The u_p are the |g_p w| of a power iteration on a few beams at once. Branch and bound splits
 * the sets for as long as that pays.
 */
public final class AmplitudeBound {
  private static final int MAX_ITERATIONS = 12;
  private static final int GOLDEN_STEPS = 18;
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
  private static final double CONVERGED = 2e-4;
  private static final double ENOUGH = 1 - Limits.CLOSE_ENOUGH;

  /** Up to this M × N, a node costs an eighth of one in the budget. */
  private static final double SMALL = 64;

  private final Surface surface;
  private final int elements;
  private final int nodes;
  private final PathFactors factors;
  private final double[] weights;
  private final Matrix start;

  /** The beams, as columns. */
  private final Matrix beams;

  private final Matrix next;
  private final Matrix received;
  private final Matrix scaled;
  private final Matrix gram;
  private final HermitianEigen eigen;

  public AmplitudeBound(Cascade cascade, Surface surface, int nodeBudget) {
    this.surface = surface;
    Shape shape = cascade.shape;
    elements = shape.elements();
    // UES and coupled phases branch on one angle, where more nodes soon stop paying.
    double most = surface.scheme() == Scheme.UES || surface.scheme() == Scheme.ES ? 1 : 8;
    double perNode = Math.max(0.5, Math.min(most, 8 * SMALL / elements / shape.antennas()));
    nodes = (int) (nodeBudget * perNode);
    factors =
        new PathFactors(
            cascade, surface.scheme(), shape.directLinks() || surface.phaseBits().isPresent());
    weights = new double[factors.paths];
    start = Matrix.complex(shape.antennas(), Math.min(shape.antennas(), 3));
    beams = start.like();
    next = start.like();
    received = Matrix.complex(factors.paths, start.columns);
    scaled = factors.directions.like();
    gram = Matrix.complex(shape.antennas(), shape.antennas());
    eigen = new HermitianEigen(shape.antennas(), true);
  }

  /** Whether this bound uses what sets the surface apart from those that relax it. */
  public static boolean suits(Shape shape, Surface surface) {
    if (shape.beams() > 1 || shape.users() > shape.sides()) {
      return false;
    }
    boolean quantised = surface.phaseBits().isPresent();
    boolean twoUsers = shape.users() == 2;
    return switch (surface.scheme()) {
      case MS -> twoUsers || quantised;
      case CONVENTIONAL, TS -> quantised;
      case UES -> twoUsers && !quantised && !surface.couplesPhases();
      case ES -> twoUsers && !quantised && surface.couplesPhases();
    };
  }

  public double around(Candidate hint) {
    factors.load(hint.power());
    SplittableRandom random = new SplittableRandom(1);
    double length = Math.sqrt(hint.power());
    for (int n = 0; n < start.rows(); n++) {
      start.set(n, 0, hint.beams().re[0][n] / length, -hint.beams().im[0][n] / length);
      for (int r = 1; r < start.columns; r++) {
        start.set(n, r, random.nextDouble(-0.05, 0.05), random.nextDouble(-0.05, 0.05));
      }
    }
    return hint.power() * BestFirst.raise(new Bounded(wholeSet(), 0), ENOUGH, nodes);
  }

  private SurfaceSet wholeSet() {
    int levels = surface.phaseBits().isPresent() ? 1 << surface.phaseBits().getAsInt() : 0;
    return switch (surface.scheme()) {
      case MS, CONVENTIONAL, TS -> new SwitchedModeSet(factors, elements, levels);
      case UES -> new UniformSplitSet(factors, elements);
      case ES -> new CoupledPhaseSet(factors);
    };
  }

  /** A set with its bound, in units of the hint's power. */
  private final class Bounded implements BestFirst.Node {
    private final SurfaceSet set;
    private final double[] reach = new double[factors.paths];
    private double balance;
    private double bound;

    Bounded(SurfaceSet set, double inherited) {
      this.set = set;
      bound = inherited;
      beams.set(start);
      for (int iteration = 0; iteration < MAX_ITERATIONS && bound < ENOUGH; iteration++) {
        findReach();
        balance = factors.hasOneUser() ? 1 : bestBalance();
        double value = valueAt(balance);
        double largest = largestEigenvalue();
        double proven = 1 / (value * largest);
        bound = proven > bound ? proven : bound;
        if (!(largest > value * (1 + CONVERGED))) {
          break;
        }
        beams.set(next.setProduct(gram, beams));
      }
    }

    @Override
    public double bound() {
      return bound;
    }

    @Override
    public List<Supplier<BestFirst.Node>> parts() {
      // More phases than nodes cannot all be bounded, so they are not even made.
      if (1 << surface.phaseBits().orElse(0) > nodes) {
        return List.of();
      }
      return set.split(balance, reach).stream()
          .<Supplier<BestFirst.Node>>map(part -> () -> new Bounded(part, bound))
          .toList();
    }

    private void findReach() {
      received.setProduct(set.rows(), beams.scale(1 / beams.norm()));
      Arrays.setAll(reach, p -> Math.sqrt(Rows.energy(received, p)) + 1e-9);
    }

    /** A golden-section search for the balance that these beams serve worst. */
    private double bestBalance() {
      double low = 0;
      double high = 1;
      double inner = GOLDEN;
      double atInner = valueAt(inner);
      for (int step = 0; step < GOLDEN_STEPS; step++) {
        double mirror = low + high - inner;
        double atMirror = valueAt(mirror);
        double worse = atMirror < atInner ? inner : mirror;
        inner = atMirror < atInner ? mirror : inner;
        atInner = Math.min(atInner, atMirror);
        low = worse < inner ? worse : low;
        high = worse < inner ? high : worse;
      }
      return inner;
    }

    private double valueAt(double at) {
      set.weigh(at, weights);
      return Vectors.dot(weights, reach, weights.length);
    }

    private double largestEigenvalue() {
      scaled.set(set.rows());
      for (int p = 0; p < weights.length; p++) {
        scaled.scaleRow(p, weights[p] / reach[p]);
      }
      return eigen.computeValues(gram.setAdjointProduct(set.rows(), scaled)).largest();
    }
  }
}
