package dev.starris.internal.bounds.twousers;

import dev.starris.internal.bounds.beam.BeamBranching;
import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.cascade.Shape;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Rows;
import dev.starris.internal.objective.Limits;
import dev.starris.internal.optim.BestFirst;
import dev.starris.model.Surface;
import dev.starris.model.Traffic;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Bounds for unicast to one user on each side, from a base station with several antennas.
 *
 * <p>A surface matters to two users only through three numbers, its {@link Gains}: how strong each
 * user's channel is, and how well the base station can tell the two apart. So a {@link GainRegion}
 * encloses the gains of all surfaces in a polytope, and the least power over that polytope is a
 * bound.
 *
 * <p>The polytope also holds the gains of mixtures of surfaces, which no real surface has. Where
 * those keep the bound low, branch and bound splits the surfaces into smaller sets, each with a
 * polytope of its own.
 */
public final class TwoUserBound {
  private static final int ROOT_CUTS = 24;
  private static final int NODE_CUTS = 2;

  /** Between these numbers of elements, a node counts once in the budget. */
  private static final double FEW = 16;

  private static final double MANY = 128;

  /** Smaller surfaces need fewer nodes, down to this share. */
  private static final double LEAST_SHARE = 0.6;

  /** Gives the relaxation for all surfaces, at a design with these gains a and b. */
  private interface Starter {
    GainRelaxation.Start startAt(Coefficients surface, double firstGain, double secondGain);
  }

  private final Cascade cascade;
  private final Starter starter;
  private final Matrix channels;
  private final int nodes;
  private final int notches;

  /** For phases that the relaxation takes to be free. */
  private final @Nullable BeamBranching restricted;

  public TwoUserBound(Cascade cascade, Surface surface, int nodeBudget) {
    this.cascade = cascade;
    starter =
        cascade.shape.antennas() == 2
            ? new DeterminantRelaxation.Buffers(cascade, surface.scheme())::startAt
            : new SplitRelaxation(cascade, surface.scheme())::startAt;
    channels = cascade.newChannels();
    notches = nodeBudget;
    int elements = cascade.shape.elements();
    double share = Math.min(Math.max(LEAST_SHARE, elements / FEW), Math.min(1, MANY / elements));
    nodes = (int) (nodeBudget * share);
    restricted = hasFreePhases(surface) ? null : new BeamBranching(cascade, surface, nodeBudget);
  }

  /** Whether this bound applies. Only with two antennas does it tell ES from MS and UES. */
  public static boolean suits(Shape shape, Surface surface) {
    return shape.traffic() == Traffic.UNICAST
        && !shape.noma()
        && shape.users() == 2
        && shape.sides() == 2
        && shape.antennas() > 1
        && (hasFreePhases(surface) || BeamBranching.suits(shape, surface));
  }

  private static boolean hasFreePhases(Surface surface) {
    return surface.phaseBits().isEmpty() && !surface.couplesPhases();
  }

  public double around(Candidate hint) {
    cascade.channels(hint.coefficients(), channels);
    double a = Rows.energy(channels, 0);
    double b = Rows.energy(channels, 1);
    GainRelaxation.Start start = starter.startAt(hint.coefficients(), a, b);
    Optional<Polytope> box = GainRegion.enclose(start.relaxation());
    if (box.isEmpty()) {
      return 0;
    }
    GainPower power = new GainPower(cascade.targets, a, b);
    GainRegion root = new GainRegion(start.relaxation(), box.get(), power, hint.power());
    root.cutAt(start.design());
    root.refine(ROOT_CUTS);
    if (restricted != null) {
      Polytope lower = restrict(root.clip(box.get()), a, b, start.design());
      return new GainRegion(start.relaxation(), lower, power, hint.power()).refine(0);
    }
    return BestFirst.raise(new Bounded(root), hint.power() * (1 - 2 * Limits.CLOSE_ENOUGH), nodes);
  }

  /** A bound on the weighted sum rate in nats, near the hint's. */
  public double sumRate(double[] weights, double budget, Candidate hint) {
    cascade.channels(hint.coefficients(), channels);
    // A user whom the design leaves out still needs a unit.
    double floor = 1e-3 * channels.dot(channels);
    double a = Math.max(Rows.energy(channels, 0), floor);
    double b = Math.max(Rows.energy(channels, 1), floor);
    GainRelaxation.Start start = starter.startAt(hint.coefficients(), a, b);
    return GainRegion.enclose(start.relaxation())
        .map(box -> restrict(box, a, b, start.design()))
        .map(box -> new RateStaircase(start.relaxation(), box, a, b, weights, budget))
        .map(staircase -> staircase.lower(1 / hint.cost(), notches))
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Removes the determinants that quantised or coupled phases cannot reach. */
  private Polytope restrict(Polytope gains, double a, double b, Gains design) {
    return restricted == null
        ? gains
        : gains.clip(new Gains(0, 0, 1), restricted.greatestDeterminant(a, b, design.delta()));
  }

  private record Bounded(GainRegion region, double bound) implements BestFirst.Node {
    Bounded(GainRegion region) {
      this(region, region.bound());
    }

    @Override
    public List<Supplier<BestFirst.Node>> parts() {
      return region.relaxation.parts().stream()
          .<Supplier<BestFirst.Node>>map(part -> () -> bounded(part))
          .toList();
    }

    private Bounded bounded(GainRelaxation part) {
      GainRegion inner = region.within(part);
      inner.cutAtCheapest();
      inner.refine(NODE_CUTS);
      return new Bounded(inner);
    }
  }
}
