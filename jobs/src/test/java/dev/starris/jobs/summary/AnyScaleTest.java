package dev.starris.jobs.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.starris.jobs.metric.Metric;
import dev.starris.jobs.metric.Statistic;
import dev.starris.jobs.row.RowStatus;
import dev.starris.model.Objective;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A formula's values have any sign and size, and its statistics must not depend on that. */
class AnyScaleTest {
  private static final double[] NORMAL =
      new Random(5).doubles(30_000).map(AnyScaleTest::normal).toArray();

  private static double normal(double share) {
    return NormalDistribution.of(0, 1).inverseCumulativeProbability(share);
  }

  private static PointStatistics of(Metric metric, double... values) {
    PointStatistics statistics = new PointStatistics(metric);
    for (double value : values) {
      statistics.add(RowStatus.SOLVED, Map.of(metric.valueColumn(), value)::get);
    }
    return statistics;
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "3e-13, 1e-13", "-5e9, 1e9", "1e9, 10", "-2e-60, 1e-63"})
  void figuresFollowAChangeOfUnitAndOrigin(double origin, double unit) {
    double[] values = Arrays.stream(NORMAL).map(z -> origin + unit * z).toArray();
    PointSummary found = of(Metric.MAXIMIZED, values).summary();

    double[] sorted = Arrays.stream(NORMAL).sorted().toArray();
    double mean = Arrays.stream(NORMAL).average().orElseThrow();
    double variance = Arrays.stream(NORMAL).map(z -> (z - mean) * (z - mean)).sum() / 29_999;
    double halfWidth =
        TDistribution.of(29_999).inverseCumulativeProbability(0.975) * Math.sqrt(variance / 30_000);
    assertThat((found.get(Statistic.MEAN) - origin) / unit).isCloseTo(mean, within(1e-6));
    assertThat(found.halfWidth() / unit).isCloseTo(halfWidth, within(1e-6));
    assertThat((found.get(Statistic.P05) - origin) / unit).isCloseTo(sorted[1500], within(0.01));
    assertThat((found.get(Statistic.P50) - origin) / unit).isCloseTo(sorted[15_000], within(0.01));
    assertThat(found.heavyTail()).isFalse();
    assertThat(found.text(Metric.MAXIMIZED, Statistic.CI_LOW))
        .isNotEqualTo(found.text(Metric.MAXIMIZED, Statistic.CI_HIGH));
    assertThat(found.distribution().steps()).hasSizeBetween(50, 1000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"maximize", "minimize"})
  void outagesAreExactAndTheOrderOfRowsChangesNothing(String name) {
    Metric metric = Metric.named(name);
    double[] values = Arrays.stream(NORMAL).map(z -> 1e-13 * (z + 0.5)).toArray();
    PointSummary whole = of(metric, values).summary();
    PointStatistics few = of(metric, Arrays.copyOfRange(values, 29_000, 30_000));

    assertThat(few.merge(of(metric, Arrays.copyOf(values, 29_000))).summary()).isEqualTo(whole);
    for (double asked : new double[] {-1.234e-13, 0, 3e-14, 1.98765e-13}) {
      double threshold = whole.distribution().exactThreshold(asked, metric.unit());
      boolean higher = metric.higherIsBetter();
      assertThat(whole.distribution().meeting(threshold, higher))
          .isEqualTo(
              Arrays.stream(values)
                  .filter(it -> higher ? it >= threshold : it <= threshold)
                  .count());
    }
  }

  @Test
  void aHeavyTailIsFoundOnEitherSideOfZero() {
    double[] pareto = new Random(2).doubles(1000).map(share -> -1e-13 / share).toArray();
    assertThat(of(Metric.MAXIMIZED, pareto).summary().heavyTail()).isTrue();
  }

  @Test
  void negativeValuesPairAsPositiveOnesDo() {
    PairedDifference difference = new PairedDifference();
    difference.add(-2e-13, -1e-13);
    difference.add(-3e-13, -3e-13);
    difference.add(1e-13, -1e-13);
    assertThat(List.of(difference.lower(), difference.higher())).containsExactly(1L, 1L);
  }

  @Test
  void harvestedPowerIsAveragedInWattsAndMoreIsBetter() {
    PointSummary found = of(Metric.named("harvested-power"), 0, 1.01e-6, 1.99e-6).summary();
    assertThat(found.figures().get("mean_harvested_dbm")).isCloseTo(-30, within(1e-9));
    assertThat(found.distribution().meeting(-30, true)).isEqualTo(2);
    assertThat(found.distribution().meeting(-29.9, true)).isEqualTo(1);
  }

  @Test
  void aDesignWhoseFormulaIsUndefinedCountsAsLeftOut() {
    PointStatistics statistics = of(Metric.MINIMIZED, 1, 2, 3);
    statistics.add(RowStatus.SOLVED, column -> null);
    assertThat(statistics.summary().shareLeftOut(Metric.MINIMIZED)).isEqualTo(0.25);
  }

  @Test
  void everyObjectiveHasAMetric() {
    assertThat(Objective.values()).extracting(it -> Metric.of(it, true)).doesNotHaveDuplicates();
  }
}
