package dev.starris.jobs.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.starris.jobs.metric.Metric;
import dev.starris.jobs.row.RowStatus;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutageTest {
  @Test
  void theEndsAtNoneAndAllHaveTheirClosedForm() {
    assertThat(new Outage(0, 0, 1000).high()).isCloseTo(1 - Math.pow(0.025, 1e-3), within(1e-12));
    assertThat(new Outage(0, 1000, 1000).low()).isCloseTo(Math.pow(0.025, 1e-3), within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 0.02, 0.3, 0.97})
  void theIntervalCoversAtLeastAsOftenAsItSays(double share) {
    BinomialDistribution counts = BinomialDistribution.of(100, share);
    double coverage =
        IntStream.rangeClosed(0, 100)
            .filter(
                k -> new Outage(0, k, 100).low() <= share && share <= new Outage(0, k, 100).high())
            .mapToDouble(counts::probability)
            .sum();
    assertThat(coverage).isBetween(0.95, 0.9999);
  }

  @ParameterizedTest
  @ValueSource(strings = {"power", "sum-rate", "harvested-power", "maximize", "minimize"})
  void everyStepCountsWhatTheRowsSay(String name) {
    Metric metric = Metric.named(name);
    double[] values = new Random(3).doubles(200, 0.5, 4).toArray();
    PointStatistics statistics = new PointStatistics(metric);
    Arrays.stream(values)
        .forEach(it -> statistics.add(RowStatus.SOLVED, Map.of(metric.valueColumn(), it)::get));
    List.of(RowStatus.INFEASIBLE, RowStatus.FAILED, RowStatus.ERROR)
        .forEach(status -> statistics.add(status, column -> null));

    List<Outage> steps = Outage.atEachLevel(statistics.summary());

    assertThat(steps).extracting(Outage::missed).contains(2L, 202L);
    int worse = metric.higherIsBetter() ? -1 : 1;
    for (Outage step : steps) {
      // A formula's levels have twelve digits.
      long missing =
          Arrays.stream(values)
              .filter(it -> worse * (metric.unit().level(it) - step.threshold()) > 5e-12)
              .count();
      assertThat(step).isEqualTo(new Outage(step.threshold(), missing + 2, 202));
    }
  }
}
