package dev.starris.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.starris.TestChannels;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.direct.DirectSearch;
import dev.starris.internal.direct.DirectWorkspace;
import dev.starris.internal.paper.Subproblem.Way;
import dev.starris.model.Channel;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import dev.starris.model.Traffic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The interior-point method knows nothing of ranks, so it judges the faster ways. */
class SubproblemTest {
  private static final List<Scheme> SCHEMES =
      List.of(Scheme.ES, Scheme.MS, Scheme.UES, Scheme.CONVENTIONAL);

  @Test
  void everySchemeIsSolvedInRankOne() {
    for (Scheme scheme : SCHEMES) {
      for (Traffic traffic : Traffic.values()) {
        List<Way> ways = new ArrayList<>();
        for (int seed = 0; seed < 12; seed++) {
          Random random = TestChannels.random(seed);
          Channel plain = TestChannels.rayleigh(random, 7, 2 + seed / 4, 1 + seed / 8, 1);
          Channel channel = seed % 2 == 0 ? plain : TestChannels.withDirectLinks(random, plain);
          ways.addAll(solveInTurn(channel, scheme, traffic));
        }
        assertThat(ways).as("%s, %s", scheme, traffic).contains(Way.RANK_ONE);
      }
    }
  }

  /** Multicast to many users often has its optimum at a higher rank. */
  @Test
  void aPointOfRankOneIsRefusedWhereItIsNotTheOptimum() {
    List<Way> ways = new ArrayList<>();
    for (int seed = 0; seed < 12; seed++) {
      Channel channel = TestChannels.rayleigh(TestChannels.random(seed), 8, 3, 2, 3);
      ways.addAll(solveInTurn(channel, SCHEMES.get(seed % 4), Traffic.MULTICAST));
    }
    assertThat(ways).contains(Way.RANK_ONE, Way.FROM_NEARBY);
  }

  /** Solves a few subproblems with rising penalties, and checks each one's optimum. */
  private static List<Way> solveInTurn(Channel channel, Scheme scheme, Traffic traffic) {
    Cascade cascade = TestChannels.cascade(channel, TestChannels.demand(channel, traffic, 2));
    DirectSearch direct = new DirectSearch(new DirectWorkspace(cascade), 1);
    Subproblem subproblem = new Subproblem(cascade, scheme);
    subproblem.startAt(
        new FeasibleStart(cascade, scheme)
            .find((rule, near) -> direct.project(Surface.of(rule), near, Optional.empty()))
            .orElseThrow());
    List<Way> ways = new ArrayList<>();
    for (double penalty : new double[] {1e-3, 0.05, 3}) {
      subproblem.centre(penalty, penalty, Units.RELATIVE);
      boolean fromRankOne = hasRankOne(subproblem);
      Way way = subproblem.solve(false);
      ways.add(way);
      // A wrong derivative would only make a slower way take over, which no result shows.
      assertThat(way == Way.RANK_ONE).isEqualTo(fromRankOne && hasRankOne(subproblem));
      double objective = subproblem.objective();
      assertThat(subproblem.solveCold(0.1)).isTrue();
      assertThat(objective).isCloseTo(subproblem.objective(), withinPercentage(1e-4));
      subproblem.returnToCentre();
      subproblem.solve(false);
    }
    return ways;
  }

  private static boolean hasRankOne(Subproblem subproblem) {
    return Arrays.stream(subproblem.point.x).allMatch(x -> x.norm() >= (1 - 1e-9) * x.trace());
  }
}
