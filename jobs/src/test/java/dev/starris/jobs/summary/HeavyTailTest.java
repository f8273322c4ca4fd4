package dev.starris.jobs.summary;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.jobs.metric.Metric;
import dev.starris.jobs.row.RowSolver;
import dev.starris.jobs.row.RowStatus;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.Study;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeavyTailTest {
  private final SplittableRandom random = new SplittableRandom(1);

  private static boolean isFlagged(DoubleStream watts) {
    PointStatistics statistics = new PointStatistics(Metric.POWER);
    watts.forEach(power -> statistics.add(RowStatus.SOLVED, Map.of("power_w", power)::get));
    return statistics.summary().heavyTail();
  }

  /** The parameter is the tail's index, or the log-normal's spread in dB. */
  private DoubleSupplier law(String name, double parameter) {
    return switch (name) {
      case "Pareto" -> () -> Math.exp(random.nextExponential() / parameter);
      case "inverse gamma" ->
          () -> 1 / DoubleStream.generate(random::nextExponential).limit((long) parameter).sum();
      case "log-normal" -> () -> Math.pow(10, random.nextGaussian() * parameter / 10);
      default -> throw new IllegalArgumentException(name);
    };
  }

  @ParameterizedTest
  @CsvSource({
    "Pareto, 1, 100, 0.98, 1",
    "Pareto, 1, 100000, 1, 1",
    "Pareto, 1.5, 1000, 0.98, 1",
    "inverse gamma, 1, 100, 0.98, 1",
    "inverse gamma, 1, 10000, 1, 1",
    "log-normal, 10, 1000, 0.98, 1",
    "Pareto, 3, 30, 0, 0.005",
    "Pareto, 3, 100000, 0, 0",
    "inverse gamma, 5, 30, 0, 0.002",
    "inverse gamma, 5, 1000, 0, 0",
    "log-normal, 2, 100, 0, 0",
    "log-normal, 4, 10000, 0, 0"
  })
  void flagsTheTailsWithoutAVariance(
      String name, double parameter, int rows, double least, double most) {
    DoubleSupplier law = law(name, parameter);
    int samples = 300_000 / rows;

    long flagged =
        IntStream.range(0, samples)
            .filter(sample -> isFlagged(DoubleStream.generate(law).limit(rows)))
            .count();

    assertThat((double) flagged / samples).isBetween(least, most);
  }

  @Test
  void oneFreakRowCountsOnlyIfItMovesTheMean() {
    assertThat(isFlagged(DoubleStream.concat(random.doubles(50_000, 1, 2), DoubleStream.of(1e5))))
        .isTrue();
    assertThat(isFlagged(DoubleStream.concat(random.doubles(50_000, 1, 2), DoubleStream.of(1e3))))
        .isFalse();
  }

  @Test
  void tinyAndConstantSamplesAreNotFlagged() {
    assertThat(isFlagged(DoubleStream.of())).isFalse();
    assertThat(isFlagged(DoubleStream.of(1, 1e9))).isFalse();
    assertThat(isFlagged(DoubleStream.generate(() -> 2).limit(100))).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"schemes=conventional, 2, 100, true", "seed=1, 10, 30, false"})
  void oneElementForEachSideIsFlaggedAndThePapersSurfaceIsNot(
      String setting, int elements, int rows, boolean heavy) {
    RowSolver solver = new RowSolver();
    for (Point point :
        Study.of(setting, "surface.elements=" + elements, "method=direct", "certify=false")
            .points()) {
      for (int first = 0; first < 10 * rows; first += rows) {
        DoubleStream watts =
            IntStream.range(first, first + rows)
                .mapToDouble(realization -> solver.solve(point, realization).powerWatts());
        assertThat(isFlagged(watts)).as("%s from %d", point.cells(), first).isEqualTo(heavy);
      }
    }
  }
}
