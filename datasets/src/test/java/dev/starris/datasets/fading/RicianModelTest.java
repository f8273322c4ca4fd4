package dev.starris.datasets.fading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.starris.datasets.ChannelShape;
import dev.starris.datasets.Sha256;
import dev.starris.model.Channel;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RicianModelTest {
  private static final int SAMPLE = 20_000;
  private static final Link PAPER = new Link(1e-3, 2.2, 2);

  private static RicianModel model(
      ChannelShape shape, Link link, Optional<Link> direct, long seed) {
    List<Double> distances =
        IntStream.range(0, shape.users()).mapToObj(user -> 3.0 + user).toList();
    return new RicianModel(
        new Scene(
            shape, new Position(0, 0, 0), new Position(0, 50, 0), distances, link, link, direct),
        seed);
  }

  private static RicianModel model(Link link, long seed) {
    return model(new ChannelShape(10, 2, 1, 1), link, Optional.empty(), seed);
  }

  /** The mean of |entry|^(2 × power). */
  private static double moment(
      RicianModel model, Function<Channel, ZMatrixRMaj> link, int row, int power) {
    return IntStream.range(0, SAMPLE)
        .mapToObj(s -> link.apply(model.realization(s)))
        .mapToDouble(
            matrix ->
                Math.pow(Math.hypot(matrix.getReal(row, 1), matrix.getImag(row, 1)), 2.0 * power))
        .average()
        .orElseThrow();
  }

  @Test
  void meanPowerFollowsEachDistance() {
    RicianModel model = model(PAPER, 1);

    assertThat(moment(model, Channel::g, 7, 1))
        .isCloseTo(1e-3 * Math.pow(50, -2.2), withinPercentage(2));
    assertThat(moment(model, Channel::v, 0, 1))
        .isCloseTo(1e-3 * Math.pow(3, -2.2), withinPercentage(2));
    assertThat(moment(model, Channel::v, 1, 1))
        .isCloseTo(1e-3 * Math.pow(4, -2.2), withinPercentage(2));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 2, 10})
  void theFourthMomentShowsTheRicianFactor(double k) {
    RicianModel model = model(new Link(1, 0, k), 2);
    double expected = (2 + 4 * k + k * k) / ((1 + k) * (1 + k));

    assertThat(moment(model, Channel::g, 3, 2)).isCloseTo(expected, withinPercentage(5));
    assertThat(moment(model, Channel::v, 1, 2)).isCloseTo(expected, withinPercentage(5));
  }

  @Test
  void tUsersStandBehindTheSurfaceAndRUsersBeforeIt() {
    Link distanceOnly = new Link(1, 2, Double.POSITIVE_INFINITY);
    RicianModel model = model(new ChannelShape(4, 2, 1, 1), PAPER, Optional.of(distanceOnly), 3);
    for (int s = 0; s < 200; s++) {
      ZMatrixRMaj d = model.realization(s).d().orElseThrow();

      assertThat(1 / d.getReal(0, 0)).isBetween(Math.hypot(50, 3), 53.0);
      assertThat(1 / d.getReal(1, 0)).isBetween(46.0, Math.hypot(50, 4));
    }
  }

  @Test
  void aRealizationDependsOnSeedAndIndexAlone() {
    RicianModel used = model(PAPER, 1);
    used.realization(99);
    double[] g = used.realization(5).g().data;

    assertThat(model(PAPER, 1).realization(5).g().data).containsExactly(g);
    assertThat(model(PAPER, 2).realization(5).g().data).doesNotContain(g);
    assertThat(model(PAPER, 2).realization(4).g().data).doesNotContain(g);
    assertThat(used.realization(6).g().data).doesNotContain(g);
  }

  @Test
  void moreElementsUsersAndLinksLeaveTheOtherDrawsAlone() {
    Channel small = model(PAPER, 1).realization(8);
    Channel large =
        model(new ChannelShape(20, 2, 1, 3), PAPER, Optional.of(PAPER), 1).realization(8);

    assertThat(large.g().data).startsWith(small.g().data);
    assertThat(large.v().getImag(1, 9)).isEqualTo(small.v().getImag(1, 9));
  }

  /** A stored study is extended with channels from a later release. */
  @Test
  void theDrawsNeverChange() {
    Scene slanted =
        new Scene(
            new ChannelShape(13, 3, 1, 2),
            new Position(-7, 60, 10),
            new Position(4, 20, 3),
            List.of(2.0, 5.0, 9.0),
            PAPER,
            PAPER,
            Optional.of(PAPER));

    assertThat(hash(model(new ChannelShape(10, 2, 2, 1), PAPER, Optional.of(PAPER), 1)))
        .isEqualTo("e0117e178753ba29");
    assertThat(hash(new RicianModel(slanted, 1))).isEqualTo("e1ee5b274db9c52d");
  }

  private static String hash(RicianModel model) {
    Channel channel = model.realization(123);
    return new Sha256()
        .add(channel.g().data)
        .add(channel.v().data)
        .add(channel.d().orElseThrow().data)
        .shortHex();
  }
}
