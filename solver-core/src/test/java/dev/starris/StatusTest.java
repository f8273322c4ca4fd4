package dev.starris;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import dev.starris.model.Traffic;
import java.util.Random;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StatusTest {
  private final Random random = TestChannels.random(1);

  private static Result solve(
      Method method, Channel channel, Traffic traffic, double sinr, Scheme scheme) {
    return new Solver(SolverSettings.defaults().withMethod(method))
        .solve(channel, TestChannels.demand(channel, traffic, sinr), Surface.of(scheme));
  }

  @ParameterizedTest
  @EnumSource
  void fourUsersOnTwoAntennasAreFeasibleJustBelowZeroDecibels(Method method) {
    Channel channel = TestChannels.rayleigh(random, 5, 2, 2, 2);
    assertThat(solve(method, channel, Traffic.UNICAST, 0.98, Scheme.ES).design()).isPresent();
    assertThat(solve(method, channel, Traffic.UNICAST, 1, Scheme.ES).status())
        .isEqualTo(Status.INFEASIBLE);
    assertThat(solve(method, channel, Traffic.UNICAST, 100, Scheme.TS).status())
        .isEqualTo(Status.SOLVED);
    assertThat(solve(method, channel, Traffic.MULTICAST, 100, Scheme.ES).status())
        .isEqualTo(Status.SOLVED);
  }

  @ParameterizedTest
  @EnumSource
  void identicalUsersOfOneSideShareADimension(Method method) {
    ZMatrixRMaj twins = TestChannels.gaussian(random, 2, 6);
    System.arraycopy(twins.data, 0, twins.data, 12, 12);
    Channel channel =
        Channel.of(TestChannels.gaussian(random, 6, 4), twins, TestChannels.gaussian(random, 1, 6));
    Result result = solve(method, channel, Traffic.UNICAST, 1, Scheme.ES);
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.message()).contains("users [0, 1] share 1 spatial");
    assertThat(solve(method, channel, Traffic.UNICAST, 0.9, Scheme.ES).design()).isPresent();
  }

  @ParameterizedTest
  @EnumSource
  void identicalUsersOfOppositeSidesAreToldApartByTheSurface(Method method) {
    ZMatrixRMaj v = TestChannels.gaussian(random, 1, 6);
    Channel channel = Channel.of(TestChannels.gaussian(random, 6, 2), v, v);
    assertThat(solve(method, channel, Traffic.UNICAST, 10, Scheme.ES).design()).isPresent();
  }

  @ParameterizedTest
  @EnumSource
  void aUserWithoutAChannelIsNamed(Scheme scheme) {
    Channel channel =
        Channel.of(
            TestChannels.gaussian(random, 4, 2),
            TestChannels.gaussian(random, 1, 4),
            new ZMatrixRMaj(1, 4));
    Result result = solve(Method.SDP, channel, Traffic.MULTICAST, 1, scheme);
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.message()).contains("user 1");
    assertThat(
            solve(
                    Method.SDP,
                    TestChannels.withDirectLinks(random, channel),
                    Traffic.MULTICAST,
                    1,
                    scheme)
                .design())
        .isPresent();
  }

  @ParameterizedTest
  @EnumSource
  void oneElementSwitchesModesOnlyBesideADirectLink(Method method) {
    Channel channel = TestChannels.rayleigh(2, 1, 2);
    assertThat(solve(method, channel, Traffic.MULTICAST, 1, Scheme.MS).status())
        .isEqualTo(Status.INFEASIBLE);
    assertThat(solve(method, channel, Traffic.MULTICAST, 1, Scheme.ES).design()).isPresent();
    assertThat(
            solve(
                    method,
                    TestChannels.withDirectLinks(random, channel),
                    Traffic.MULTICAST,
                    1,
                    Scheme.MS)
                .design())
        .isPresent();
  }

  /**
   * Four users need four dimensions, and each side two of the three elements; no proof covers that.
   */
  @ParameterizedTest
  @EnumSource
  void whatIsNotShownInfeasibleHasFailed(Method method) {
    Channel channel = TestChannels.rayleigh(random, 3, 4, 2, 2);
    Channel padded =
        channel.withDirectLinks(TestChannels.gaussian(random, 2, 4), new ZMatrixRMaj(2, 4));
    assertThat(solve(method, padded, Traffic.UNICAST, 2, Scheme.MS).design()).isPresent();
    Result result = solve(method, channel, Traffic.UNICAST, 2, Scheme.MS);
    assertThat(result.status()).isEqualTo(Status.FAILED);
    assertThat(result.message()).contains("no surface was found");
  }

  @Test
  void aDemandForOtherUsersIsRefused() {
    assertThatThrownBy(
            () ->
                new Solver(SolverSettings.defaults())
                    .solve(
                        TestChannels.rayleigh(1, 4, 2),
                        Demand.uniform(Traffic.UNICAST, 3, 1, 1),
                        Surface.of(Scheme.ES)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("3 users");
  }
}
