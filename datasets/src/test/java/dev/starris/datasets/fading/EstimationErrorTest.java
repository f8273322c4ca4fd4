package dev.starris.datasets.fading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.starris.datasets.ChannelShape;
import dev.starris.model.Channel;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EstimationErrorTest {
  private static final int SAMPLE = 20_000;
  private static final Link RAYLEIGH = new Link(1e-3, 2.2, 0);

  /** Where G, each v_k and each d_k begin among {@link #parts}, and where the last ends. */
  private static final int[] LINKS = {0, 12, 18, 24, 28, 32};

  /** The users' gains differ by 29 dB, so one variance for both would show. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void errorsAreIndependentWithEachLinksOwnVariance(int transmissionUsers) {
    RicianModel model =
        new RicianModel(
            new Scene(
                new ChannelShape(3, 2, transmissionUsers, 2 - transmissionUsers),
                new Position(0, 0, 0),
                new Position(0, 50, 0),
                List.of(2.0, 40.0),
                RAYLEIGH,
                RAYLEIGH,
                Optional.of(RAYLEIGH)),
            7);
    double[][] amongErrors = new double[32][32];
    double[][] withTruth = new double[32][32];
    for (int s = 0; s < SAMPLE; s++) {
      Channel channel = model.realization(s);
      double[] truth = parts(channel);
      double[] errors = parts(new EstimationError(0.1, 7).estimate(channel, s));
      for (int link = 0; link + 1 < LINKS.length; link++) {
        double meanSquare =
            Arrays.stream(truth, LINKS[link], LINKS[link + 1]).map(x -> x * x).average().orElse(0);
        for (int i = LINKS[link]; i < LINKS[link + 1]; i++) {
          errors[i] = (errors[i] - truth[i]) / Math.sqrt(0.1 * meanSquare);
          truth[i] /= Math.sqrt(meanSquare);
        }
      }
      for (int i = 0; i < 32; i++) {
        for (int j = 0; j < 32; j++) {
          amongErrors[i][j] += errors[i] * errors[j] / SAMPLE;
          withTruth[i][j] += errors[i] * truth[j] / SAMPLE;
        }
      }
    }

    for (int i = 0; i < 32; i++) {
      for (int j = 0; j < 32; j++) {
        assertThat(amongErrors[i][j]).isCloseTo(i == j ? 1 : 0, within(0.04));
        assertThat(withTruth[i][j]).isCloseTo(0, within(0.04));
      }
    }
  }

  private static double[] parts(Channel channel) {
    return Stream.of(channel.g(), channel.v(), channel.d().orElseThrow())
        .flatMapToDouble(link -> Arrays.stream(link.data))
        .toArray();
  }
}
