package dev.starris.internal.bounds.twousers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The least power over the gains of one {@link GainRelaxation}, by branch and cut. Planes from the
 * relaxation enclose its gains in a polytope, and {@link GainPower} bounds the power there. The
 * polytope is kept as wedges that meet at the origin. The weakest wedge is either cut at its best
 * vertex, or split where its bound falls short of that vertex.
 */
final class GainRegion {
  private static final int MAX_SPLITS = 60;

  /** The share of a gap that remains anyway, which may be added to it to save work. */
  private static final double SLACK = 0.1;

  /** The half-space normal · gains ≤ limit. */
  private record Cut(Gains normal, double limit) {}

  /** A part of the polytope as it was after so many cuts. It meets the rest only if it matters. */
  private record Wedge(Polytope polytope, int cuts, GainPower.Least least) {
    double bound() {
      return least.bound();
    }
  }

  final GainRelaxation relaxation;
  private final GainPower power;
  private final List<Cut> cuts = new ArrayList<>();
  private final List<Wedge> wedges = new ArrayList<>();

  /** The caller has no use for a higher bound. */
  private final double goal;

  /** The least power at a point of the relaxation: no bound can exceed it. */
  private double ceiling;

  private int probes;

  private GainRegion(GainRelaxation relaxation, GainPower power, double goal) {
    this.relaxation = relaxation;
    this.power = power;
    this.goal = goal;
    ceiling = goal;
  }

  GainRegion(GainRelaxation relaxation, Polytope enclosure, GainPower power, double goal) {
    this(relaxation, power, goal);
    wedges.add(new Wedge(enclosure, -1, GainPower.Least.UNKNOWN));
  }

  /** A polytope around all of a relaxation's gains; empty if the numbers are not finite. */
  static Optional<Polytope> enclose(GainRelaxation relaxation) {
    double a = relaxation.limit(new Gains(1, 0, 0));
    double b = relaxation.limit(new Gains(0, 1, 0));
    if (!Double.isFinite(a * b)) {
      return Optional.empty();
    }
    double delta = Math.min(Math.sqrt(a * b), relaxation.limit(new Gains(0, 0, 1)));
    // The planes are tangents of δ² ≤ a b.
    return Optional.of(
        Polytope.box(new Gains(a, b, delta))
            .clip(new Gains(-1, -1, 2), 0)
            .clip(new Gains(-4, -0.25, 2), 0)
            .clip(new Gains(-0.25, -4, 2), 0));
  }

  /** The region of a tighter relaxation, which starts from all that is known of this one. */
  GainRegion within(GainRelaxation part) {
    GainRegion region = new GainRegion(part, power, goal);
    region.cuts.addAll(cuts);
    region.wedges.addAll(wedges);
    return region;
  }

  /** What this region's cuts leave of a polytope. */
  Polytope clip(Polytope polytope) {
    return clip(polytope, 0);
  }

  /** How often the relaxation was asked for its farthest point. */
  int probes() {
    return probes;
  }

  double bound() {
    return wedges.get(weakest()).bound();
  }

  /** Cuts at the relaxation's present point, which has these gains. */
  void cutAt(Gains point) {
    ceiling = Math.min(ceiling, power.at(point));
    cut(power.downhill(point));
  }

  /** Cuts where the relaxation needs the least power. */
  void cutAtCheapest() {
    cutAt(relaxation.cheapest(power, wedges.get(weakest()).least.vertex()));
  }

  /** Raises the bound until it is near the ceiling, with at most so many more cuts. */
  double refine(int maxCuts) {
    int cutsLeft = maxCuts;
    int splitsLeft = MAX_SPLITS;
    while (bound() < enough() && splitsLeft > 0) {
      int index = weakest();
      Wedge wedge = wedges.get(index);
      double atVertex = wedge.least.atVertex();
      if (wedge.cuts < cuts.size()) {
        wedges.set(index, bounded(clip(wedge.polytope, Math.max(wedge.cuts, 0)), wedge));
      } else if (wedge.least.culprit().isImpossible()) {
        cuts.add(new Cut(wedge.least.culprit().towardsImpossible(), 0));
        splitsLeft--;
      } else if (atVertex >= (enough() + ceiling) / 2) {
        split(index);
        splitsLeft--;
      } else if (cutsLeft-- <= 0 || !cutTowards(wedge.least.vertex())) {
        // The vertex stays, so no bound can exceed its power.
        ceiling = Math.min(ceiling, atVertex);
        splitsLeft--;
      }
    }
    return bound();
  }

  /** False if the vertex lies within the relaxation, so that another try would not cut it off. */
  private boolean cutTowards(Gains vertex) {
    Gains normal = power.downhill(vertex);
    probes++;
    Gains reached = relaxation.farthest(normal);
    ceiling = Math.min(ceiling, power.at(reached));
    double limit = cut(normal);
    boolean loose = limit > normal.dot(reached) * (1 + relaxation.precision());
    return loose || normal.dot(vertex) > limit * (1 + 1e-6);
  }

  private double cut(Gains normal) {
    double limit = relaxation.limit(normal);
    cuts.add(new Cut(normal, limit));
    return limit;
  }

  private Polytope clip(Polytope polytope, int firstCut) {
    Polytope clipped = polytope;
    for (Cut cut : cuts.subList(firstCut, cuts.size())) {
      clipped = clipped.clip(cut.normal, cut.limit);
    }
    return clipped;
  }

  private void split(int index) {
    Wedge old = wedges.get(index);
    Gains normal = old.least.divide();
    wedges.set(index, bounded(old.polytope.clip(normal, 0), old));
    wedges.add(bounded(old.polytope.clip(normal.times(-1), 0), old));
  }

  private Wedge bounded(Polytope part, Wedge parent) {
    double reached = goal * (1 - relaxation.precision());
    return new Wedge(part, cuts.size(), power.leastOver(part, parent.bound(), reached));
  }

  private int weakest() {
    int weakest = 0;
    for (int i = 1; i < wedges.size(); i++) {
      weakest = wedges.get(i).bound() < wedges.get(weakest).bound() ? i : weakest;
    }
    return weakest;
  }

  private double enough() {
    double slack = SLACK * Math.min(goal - ceiling, 0.1 * ceiling);
    return ceiling - Math.max(ceiling * relaxation.precision(), slack);
  }
}
