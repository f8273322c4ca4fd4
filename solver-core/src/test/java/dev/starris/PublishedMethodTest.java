package dev.starris;

import static dev.starris.TestChannels.power;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.starris.model.Access;
import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Objective;
import dev.starris.model.Phases;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import dev.starris.model.Traffic;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.junit.jupiter.api.Test;

/** The paper as printed: its start, its step, the unit of its penalties, and no search. */
class PublishedMethodTest {
  private static final SolverSettings PUBLISHED =
      SolverSettings.defaults().withMethod(Method.PUBLISHED).withCertify(false);
  private static final Surface ES = Surface.of(Scheme.ES);
  private static final Channel CHANNEL = TestChannels.rayleigh(1, 6, 2);
  private static final Demand UNICAST = TestChannels.demand(CHANNEL, Traffic.UNICAST, 1);

  /** With one element and one antenna, the subproblem has only a split β and a power. */
  @Test
  void theFirstStepIsThatOfLemmaOneWithoutAScale() {
    double target = 3;
    double[] gains = {4, 1};
    Channel channel = Channel.of(scalar(1), scalar(2), scalar(1));
    double start = target / (0.5 * gains[1]);
    double least = Double.POSITIVE_INFINITY;
    for (double step = -0.5; step <= 0.5; step += 1e-5) {
      least =
          Math.min(
              least,
              Math.max(
                  leastReceived(target, gains[0] * start, step) / gains[0],
                  leastReceived(target, gains[1] * start, -step) / gains[1]));
    }
    List<Iteration> trace =
        trace(PUBLISHED, channel, TestChannels.demand(channel, Traffic.MULTICAST, target), ES);

    assertThat(least).isLessThan(0.95 * start);
    assertThat(trace.get(0).powerWatts()).isCloseTo(least, withinPercentage(0.01));
  }

  /** The least B with ½ B° + Δβ B° + ½ ΔB − ½ (Δβ − ΔB)² ≥ γ, or +∞. */
  private static double leastReceived(double target, double centre, double step) {
    double room = 0.25 + 2 * (0.5 * centre + step * centre + 0.5 * step - target);
    return room < 0 ? Double.POSITIVE_INFINITY : centre + step + 0.5 - Math.sqrt(room);
  }

  @Test
  void thePenaltiesAreInWatts() {
    ZMatrixRMaj g = CHANNEL.g();
    CommonOps_ZDRM.scale(0.1, 0, g);
    ZMatrixRMaj v = CHANNEL.v();
    Channel weak =
        Channel.of(g, CommonOps_ZDRM.extract(v, 0, 1, 0, 6), CommonOps_ZDRM.extract(v, 1, 2, 0, 6));
    Surface ms = Surface.of(Scheme.MS);
    List<Iteration> plain = trace(PUBLISHED, CHANNEL, UNICAST, ms);
    List<Iteration> scaled =
        trace(PUBLISHED.withRankPenalty(1e-2, 10).withBinaryPenalty(1e-2, 10), weak, UNICAST, ms);

    assertThat(scaled).hasSameSizeAs(plain);
    for (int i = 0; i < plain.size(); i++) {
      assertThat(scaled.get(i).objectiveWatts())
          .isCloseTo(100 * plain.get(i).objectiveWatts(), withinPercentage(0.01));
    }
  }

  @Test
  void theSeedAloneDecidesTheStart() {
    Solver used = new Solver(PUBLISHED);
    double first = power(used.solve(CHANNEL, UNICAST, ES, 7, step -> {}));
    double other = power(used.solve(CHANNEL, UNICAST, ES, 8, step -> {}));

    assertThat(other).isNotEqualTo(first);
    assertThat(power(new Solver(PUBLISHED).solve(CHANNEL, UNICAST, ES, 8, step -> {})))
        .isEqualTo(other);
  }

  @Property(tries = 20, seed = "1")
  void noSearchFollowsAndTheBoundHolds(
      @ForAll long seed, @ForAll Scheme scheme, @ForAll Traffic traffic) {
    Channel channel = TestChannels.rayleigh(seed, 6, 2);
    Demand demand = TestChannels.demand(channel, traffic, 1);
    Result result =
        new Solver(PUBLISHED.withCertify(true))
            .solve(channel, demand, Surface.of(scheme), seed, step -> {});

    assertThat(result.sdpSolves()).isPositive();
    assertThat(power(result))
        .isEqualTo(result.unrefinedPowerWatts().orElseThrow())
        .isGreaterThanOrEqualTo(result.lowerBoundWatts().orElseThrow());
  }

  /** At a high target the steps are so short that the best beams for the surface are far better. */
  @Test
  void theDesignHasTheAlgorithmsOwnBeams() {
    Demand demand = TestChannels.demand(CHANNEL, Traffic.UNICAST, 30);
    double greatestSaving = 1;
    for (int seed = 0; seed < 8; seed++) {
      List<Iteration> trace = new ArrayList<>();
      Solver solver = new Solver(PUBLISHED);
      Result result = solver.solve(CHANNEL, demand, ES, seed, trace::add);
      double last = trace.get(trace.size() - 1).powerWatts();
      assertThat(power(result)).isCloseTo(last, withinPercentage(0.1));
      Result best =
          solver.solveBeams(
              CHANNEL, demand, Scheme.ES, result.design().orElseThrow().coefficients());
      greatestSaving = Math.max(greatestSaving, power(result) / power(best));
    }
    assertThat(greatestSaving).isGreaterThan(1.2);
  }

  @Test
  void whatThePaperDoesNotCoverIsRefused() {
    assertRefused(UNICAST, ES.withPhases(Phases.COUPLED), "coupled phases");
    assertRefused(UNICAST, ES.withPhaseBits(2), "quantised phases");
    assertRefused(UNICAST.withAccess(Access.NOMA), ES, "NOMA");
    assertRefused(
        TestChannels.demand(TestChannels.random(1), Objective.SUM_RATE, Traffic.UNICAST, 2),
        ES,
        "any objective but the least power");
  }

  private static void assertRefused(Demand demand, Surface surface, String reason) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Solver(PUBLISHED).solve(CHANNEL, demand, surface))
        .withMessageContaining("do not cover " + reason);
  }

  private static List<Iteration> trace(
      SolverSettings settings, Channel channel, Demand demand, Surface surface) {
    List<Iteration> trace = new ArrayList<>();
    new Solver(settings).solve(channel, demand, surface, trace::add);
    return trace;
  }

  private static ZMatrixRMaj scalar(double value) {
    return new ZMatrixRMaj(1, 1, true, value, 0);
  }
}
