package dev.starris.jobs.summary;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.Solver;
import dev.starris.datasets.ChannelSource;
import dev.starris.jobs.metric.Unit;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.Study;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AdjustedMeanTest {
  private static final int POPULATION = 300;
  private static final int TRIALS = 2000;

  /** Draws studies from solved rows, whose own mean is then the true one. */
  @ParameterizedTest
  @ValueSource(strings = {"power", "sum-rate"})
  void theIntervalCoversNineteenTimesInTwentyAndIsNarrower(String objective) {
    Study study =
        Study.of(
            "objective=" + objective,
            "schemes=[es, ues]",
            "traffic=unicast",
            "method=direct",
            "certify=false");
    double[] control = solved(study.points().get(0));
    double[] theirs = solved(study.points().get(1));
    Unit unit = study.points().get(0).metric().unit();
    double truth = unit.level(Arrays.stream(theirs).average().orElseThrow());
    SplittableRandom random = new SplittableRandom(1);
    for (int few : new int[] {30, 100}) {
      int covered = 0;
      double width = 0;
      double plainWidth = 0;
      for (int trial = 0; trial < TRIALS; trial++) {
        Moments all = new Moments();
        PairedDifference shared = new PairedDifference();
        for (int row = 0; row < 1000; row++) {
          int channel = random.nextInt(POPULATION);
          all.add(control[channel]);
          if (row < few) {
            shared.add(theirs[channel], control[channel]);
          }
        }
        AdjustedMean adjusted = AdjustedMean.of(shared, all.spread(), unit).orElseThrow();
        covered += adjusted.low() <= truth && truth <= adjusted.high() ? 1 : 0;
        width += adjusted.high() - adjusted.low();
        Spread own = shared.values();
        plainWidth += 2 * unit.slope(own.mean()) * Moments.halfWidth(own.scatter(), few);
      }
      assertThat(covered / (double) TRIALS).as("at %d rows", few).isBetween(0.93, 0.97);
      assertThat(width).isLessThan(plainWidth / 2);
    }
  }

  private static double[] solved(Point point) {
    Solver solver = new Solver(point.settings());
    ChannelSource channels = point.openChannels();
    return IntStream.range(0, POPULATION)
        .mapToObj(row -> solver.solve(channels.realization(row), point.demand(), point.surface()))
        .mapToDouble(result -> result.evaluation().orElseThrow().objectiveValue().orElseThrow())
        .toArray();
  }
}
