package dev.starris.benchmarks;

import dev.starris.SolverSettings;
import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Shape;
import dev.starris.internal.direct.DirectSearch;
import dev.starris.internal.direct.DirectWorkspace;
import dev.starris.internal.paper.PenaltyAlgorithm;
import dev.starris.internal.paper.Projection;
import dev.starris.internal.paper.Schedule;
import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import dev.starris.model.Traffic;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The very subproblems that {@link Cvxopt} solves: the first round of Algorithm 1 from the aligned
 * start. A realization starts closer to its optimum, and its few subproblems are easier than these.
 */
final class AlignedSequence {
  private static final Demand DEMAND = PaperSetting.demand(Traffic.UNICAST);

  private final List<Channel> channels;
  private final Cascade cascade;
  private final PenaltyAlgorithm algorithm;
  private final List<Candidate> starts = new ArrayList<>();
  private double lastPower;
  private int subproblems;

  AlignedSequence(List<Channel> channels, int mostSubproblems) {
    this.channels = channels;
    cascade = new Cascade(Shape.of(channels.get(0), DEMAND));
    algorithm = new PenaltyAlgorithm(cascade, Scheme.ES, oneRound(mostSubproblems));
    for (Channel channel : channels) {
      cascade.load(channel, DEMAND, 1);
      DirectSearch direct = new DirectSearch(new DirectWorkspace(cascade), 1);
      Projection projection =
          (scheme, near) -> direct.project(Surface.of(scheme), near, Optional.empty());
      starts.add(algorithm.alignedStart(projection));
    }
  }

  /** Requires that the peer took as many steps to the same power. */
  void requireAgreement(Cvxopt peer) {
    NotMeasuredException.requireAgreement("CVXOPT's mean power", solve(), peer.powerWatts(), 1e-3);
    NotMeasuredException.requireAgreement(
        "CVXOPT's mean number of subproblems",
        (double) subproblems / channels.size(),
        peer.subproblems(),
        0.02);
  }

  /** The mean seconds of a subproblem, with the time to form it. */
  double time() {
    return Stopwatch.seconds(this::solve) / subproblems;
  }

  /** Returns the mean watts at the end. */
  private double solve() {
    double watts = 0;
    subproblems = 0;
    for (int i = 0; i < channels.size(); i++) {
      cascade.load(channels.get(i), DEMAND, 1);
      subproblems +=
          algorithm
              .runFrom(starts.get(i), (outer, inner, power, value, violation) -> lastPower = power)
              .subproblems();
      watts += cascade.toWatts(lastPower);
    }
    return watts / channels.size();
  }

  private static Schedule oneRound(int mostSubproblems) {
    SolverSettings defaults = SolverSettings.defaults();
    return new Schedule(
        defaults.rankPenalty(),
        defaults.rankPenaltyGrowth(),
        defaults.binaryPenalty(),
        defaults.binaryPenaltyGrowth(),
        defaults.innerTolerance(),
        defaults.violationTolerance(),
        mostSubproblems,
        1);
  }
}
