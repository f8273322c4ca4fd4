package dev.starris;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.starris.internal.beams.Beamforming;
import dev.starris.internal.beams.Precision;
import dev.starris.internal.beams.TimeShares;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.linalg.Matrix;
import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Phases;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import dev.starris.model.Traffic;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantisedPhasesTest {
  private static final int ELEMENTS = 4;
  private static final int CHANNELS = 30;

  /** Every assignment of sides and phases, with the beamformers solved for each. */
  private static double exhaustive(Cascade cascade, Scheme scheme, int bits) {
    Beamforming model = Beamforming.of(cascade.shape, cascade.targets);
    Matrix channels = cascade.newChannels();
    Matrix slope = cascade.newChannels();
    return cascade.toWatts(
        AllSurfaces.least(
            cascade.shape,
            Surface.of(scheme).withPhaseBits(bits),
            surface -> model.power(cascade.channels(surface, channels), Precision.EXACT, slope)));
  }

  @ParameterizedTest
  @CsvSource({
    "MS,1,UNICAST",
    "MS,2,UNICAST",
    "MS,2,MULTICAST",
    "CONVENTIONAL,1,MULTICAST",
    "CONVENTIONAL,3,UNICAST"
  })
  void theSearchMatchesBruteForce(Scheme scheme, int bits, Traffic traffic) {
    Solver solver = new Solver(SolverSettings.defaults().withMethod(Method.DIRECT));
    double excess = 0;
    for (int seed = 0; seed < CHANNELS; seed++) {
      Channel channel = TestChannels.rayleigh(seed, ELEMENTS, 2);
      Demand demand = TestChannels.demand(channel, traffic, 4);
      double found =
          TestChannels.power(solver.solve(channel, demand, Surface.of(scheme).withPhaseBits(bits)));
      double decibels =
          TestChannels.decibels(
              found / exhaustive(TestChannels.cascade(channel, demand), scheme, bits));
      assertThat(decibels).isGreaterThan(-1e-9);
      excess += decibels / CHANNELS;
    }
    assertThat(excess).isLessThan(0.02);
  }

  @ParameterizedTest
  @CsvSource({"MS,7,2", "CONVENTIONAL,14,3"})
  void theSearchMatchesBruteForceWithManyUsers(Scheme scheme, int elements, int usersOfASide) {
    Solver solver = new Solver(SolverSettings.defaults().withMethod(Method.DIRECT));
    for (int seed = 0; seed < 4; seed++) {
      Channel channel =
          TestChannels.rayleigh(
              TestChannels.random(seed), elements, 2 * usersOfASide, usersOfASide, usersOfASide);
      Demand demand = TestChannels.demand(channel, Traffic.UNICAST, 10);
      assertThat(
              TestChannels.power(
                  solver.solve(channel, demand, Surface.of(scheme).withPhaseBits(1))))
          .isCloseTo(
              exhaustive(TestChannels.cascade(channel, demand), scheme, 1), withinPercentage(1e-4));
    }
  }

  @Property(tries = 30, seed = "2")
  void underTimeSwitchingTheBoundMeetsBruteForce(@ForAll long seed, @ForAll boolean twoBits) {
    Channel channel = TestChannels.rayleigh(seed, 6, 2);
    Demand demand = TestChannels.demand(channel, Traffic.UNICAST, 1);
    Cascade both = TestChannels.cascade(channel, demand);
    int bits = twoBits ? 2 : 1;
    double[] gains = new double[2];
    for (int k = 0; k < gains.length; k++) {
      gains[k] =
          1 / exhaustive(new Cascade(both.shape.alone()).loadAlone(both, k), Scheme.TS, bits);
    }
    double least = new TimeShares(both.targets, gains).power();
    Result result =
        new Solver(SolverSettings.defaults().withMethod(Method.DIRECT))
            .solve(channel, demand, Surface.of(Scheme.TS).withPhaseBits(bits));
    assertThat(TestChannels.decibels(least / result.lowerBoundWatts().orElseThrow()))
        .isBetween(0.0, 0.02);
  }

  @Property(tries = 20, seed = "1")
  void finePhasesCostNothing(@ForAll long seed, @ForAll Scheme scheme, @ForAll Phases phases) {
    Channel channel = TestChannels.rayleigh(seed, 8, 2);
    Demand demand = TestChannels.demand(channel, Traffic.UNICAST, 1);
    Solver solver = new Solver(SolverSettings.defaults().withMethod(Method.DIRECT));
    Surface continuous = Surface.of(scheme).withPhases(phases);
    assertThat(TestChannels.power(solver.solve(channel, demand, continuous.withPhaseBits(10))))
        .isCloseTo(
            TestChannels.power(solver.solve(channel, demand, continuous)), withinPercentage(0.01));
  }
}
