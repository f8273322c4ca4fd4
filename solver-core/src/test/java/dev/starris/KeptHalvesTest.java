package dev.starris;

import static dev.starris.TestChannels.power;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Design;
import dev.starris.model.Evaluation;
import dev.starris.model.Objective;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import dev.starris.model.Traffic;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;

/** A conventional surface that stays two halves with all users on one side. */
class KeptHalvesTest {
  private static final Surface WHOLE = Surface.of(Scheme.CONVENTIONAL);
  private static final Surface HALVES = WHOLE.withKeptHalves(true);

  private final Solver solver = new Solver(SolverSettings.defaults());

  /** With one antenna, the best surface adds the sizes of the paths. */
  @Property(tries = 24, seed = "1")
  void oneUserGetsThePathsOfItsOwnHalf(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 7) int elements, @ForAll boolean behind) {
    Random random = TestChannels.random(seed);
    Channel channel =
        TestChannels.withDirectLinks(
            random, TestChannels.rayleigh(random, elements, 1, behind ? 1 : 0, behind ? 0 : 1));
    double amplitude = size(channel.d().orElseThrow(), 0);
    for (int m = behind ? 0 : elements / 2; m < (behind ? elements / 2 : elements); m++) {
      amplitude += size(channel.g(), m) * size(channel.v(), m);
    }
    double least = 2 / (amplitude * amplitude);
    Demand demand = TestChannels.demand(channel, Traffic.UNICAST, 2);

    assertThat(power(solver.solve(channel, demand, HALVES)))
        .isCloseTo(least, withinPercentage(1e-4));
    assertThat(solver.bound(channel, demand, HALVES).orElseThrow()).isBetween(0.999 * least, least);
  }

  @Test
  void aDesignThatUsesTheOtherHalfIsInvalid() {
    Channel channel = TestChannels.rayleigh(TestChannels.random(2), 6, 2, 0, 2);
    Demand demand =
        TestChannels.demand(TestChannels.random(3), Objective.SUM_RATE, Traffic.UNICAST, 2);
    Design whole = solver.solve(channel, demand, WHOLE).design().orElseThrow();
    Design half = solver.solve(channel, demand, HALVES).design().orElseThrow();

    assertThat(Evaluation.of(channel, demand, HALVES, half).fault()).isEmpty();
    assertThat(Evaluation.of(channel, demand, HALVES, whole).fault().orElseThrow())
        .contains("element 0", "fixed halves");
  }

  @Test
  void aHalfCanBeTooSmallWhereTheWholeIsNot() {
    Channel channel = TestChannels.rayleigh(TestChannels.random(4), 3, 2, 2, 0);
    Demand demand = TestChannels.demand(channel, Traffic.UNICAST, 2);

    assertThat(solver.solve(channel, demand, WHOLE).status()).isEqualTo(Status.SOLVED);
    assertThat(solver.solve(channel, demand, HALVES).status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void usersOnBothSidesSeeNoChange() {
    Channel channel = TestChannels.rayleigh(5, 6, 2);
    Demand demand = TestChannels.demand(channel, Traffic.UNICAST, 1);
    Result halves = solver.solve(channel, demand, HALVES);
    Result plain = new Solver(SolverSettings.defaults()).solve(channel, demand, WHOLE);

    assertThat(power(halves)).isEqualTo(power(plain));
    assertThat(halves.lowerBoundWatts()).isEqualTo(plain.lowerBoundWatts());
  }

  private static double size(ZMatrixRMaj vector, int index) {
    return Math.hypot(vector.data[2 * index], vector.data[2 * index + 1]);
  }
}
