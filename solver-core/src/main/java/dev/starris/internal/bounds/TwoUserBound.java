package dev.starris.internal.bounds;

import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Rows;
import dev.starris.model.Scheme;
import java.util.ArrayList;
import java.util.List;

/**
 * Unicast to two users from several antennas, where the power depends only on three gains. Planes
 * from {@link GainRelaxation} enclose all reachable gains in a polytope, and {@link GainPower}
 * bounds the power over it. Branch and cut: the weakest wedge of the polytope is either cut at its
 * best vertex or split by the ratio of a to b.
 */
final class TwoUserBound {
  private static final int MAX_CUTS = 24;
  private static final int MAX_WEDGES = 200;

  /** The part of the polytope where low ≤ a / (a + b) ≤ high. */
  private record Wedge(Polytope polytope, double low, double high, double bound) {}

  private final Cascade cascade;
  private final GainRelaxation relaxation;
  private final Matrix channels;
  private final List<Wedge> wedges = new ArrayList<>();
  private GainPower power;

  /** The least power at a point of the relaxation: no bound can exceed it. */
  private double ceiling;

  TwoUserBound(Cascade cascade, Scheme scheme) {
    this.cascade = cascade;
    relaxation =
        cascade.shape.antennas() == 2
            ? new DeterminantRelaxation(cascade, scheme)
            : new SplitRelaxation(cascade, scheme);
    channels = cascade.newChannels();
    power = new GainPower(cascade.targets, 1, 1);
  }

  double around(Candidate hint) {
    cascade.channels(hint.coefficients(), channels);
    power = new GainPower(cascade.targets, Rows.energy(channels, 0), Rows.energy(channels, 1));
    ceiling = hint.power();
    Gains design = relaxation.startAt(hint.coefficients(), channels);
    Gains corner =
        new Gains(
            relaxation.limit(new Gains(1, 0, 0)),
            relaxation.limit(new Gains(0, 1, 0)),
            relaxation.limit(new Gains(0, 0, 1)));
    if (!Double.isFinite(corner.dot(corner))) {
      return 0;
    }
    Gains tangent = power.downhill(design);
    wedges.clear();
    wedges.add(
        wedge(physicalPart(Polytope.box(corner)).clip(tangent, relaxation.limit(tangent)), 0, 1));
    return refine();
  }

  private double refine() {
    for (int cuts = 0; ; ) {
      Wedge weakest = weakest();
      if (weakest.bound >= enough() || wedges.size() >= MAX_WEDGES) {
        return weakest.bound;
      }
      Gains best = bestVertex(weakest.polytope);
      boolean outside = power.at(best) < ceiling * (1 - relaxation.precision() / 2);
      if (outside && cuts++ < MAX_CUTS && cutsOff(best)) {
        continue;
      }
      if (cuts > MAX_CUTS) {
        ceiling = Math.min(ceiling, power.at(best));
      }
      split(weakest());
    }
  }

  private boolean cutsOff(Gains vertex) {
    Gains normal = power.downhill(vertex);
    ceiling = Math.min(ceiling, power.at(relaxation.farthest(normal)));
    double limit = relaxation.limit(normal);
    for (int i = 0; i < wedges.size(); i++) {
      Wedge old = wedges.get(i);
      if (old.bound < enough()) {
        wedges.set(i, wedge(old.polytope.clip(normal, limit), old.low, old.high));
      }
    }
    return normal.dot(vertex) > limit * (1 + 1e-6);
  }

  private void split(Wedge whole) {
    double middle = (whole.low + whole.high) / 2;
    Gains normal = new Gains(1 - middle, -middle, 0);
    wedges.remove(whole);
    wedges.add(wedge(whole.polytope.clip(normal, 0), whole.low, middle));
    wedges.add(wedge(whole.polytope.clip(normal.times(-1), 0), middle, whole.high));
  }

  /** Tangent planes of δ² ≤ a b. */
  private static Polytope physicalPart(Polytope box) {
    return box.clip(new Gains(-1, -1, 2), 0)
        .clip(new Gains(-4, -0.25, 2), 0)
        .clip(new Gains(-0.25, -4, 2), 0);
  }

  private Wedge wedge(Polytope polytope, double low, double high) {
    return new Wedge(polytope, low, high, power.leastOver(polytope, ceiling));
  }

  private Wedge weakest() {
    Wedge weakest = wedges.get(0);
    for (Wedge wedge : wedges) {
      weakest = wedge.bound < weakest.bound ? wedge : weakest;
    }
    return weakest;
  }

  private Gains bestVertex(Polytope polytope) {
    Gains best = polytope.vertices().get(0).point();
    double least = Double.POSITIVE_INFINITY;
    for (Polytope.Vertex vertex : polytope.vertices()) {
      double needed = power.at(vertex.point());
      if (needed < least) {
        least = needed;
        best = vertex.point();
      }
    }
    return best;
  }

  private double enough() {
    return ceiling * (1 - relaxation.precision());
  }
}
