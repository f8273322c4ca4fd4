package dev.starris.jobs.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.starris.jobs.row.RowStatus;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PointStatisticsTest {
  private static double dbm(double milliwatts) {
    return 10 * Math.log10(milliwatts);
  }

  private static PointStatistics of(double... watts) {
    PointStatistics statistics = new PointStatistics();
    for (double power : watts) {
      statistics.add(RowStatus.SOLVED, power, null, null);
    }
    return statistics;
  }

  @Test
  void matchesFiguresWorkedOutByHand() {
    PointStatistics statistics = new PointStatistics();
    for (int milliwatts = 1; milliwatts <= 5; milliwatts++) {
      double watts = milliwatts * 1e-3;
      statistics.add(RowStatus.SOLVED, watts, 2 * watts, milliwatts == 5 ? watts / 10 : watts);
    }
    statistics.add(RowStatus.INFEASIBLE, null, null, null);

    PointSummary line = statistics.summary();

    double halfWidth = 2.7764451052 * Math.sqrt(2.5 / 5); // Student's t with 4 degrees of freedom
    Map.of(
            Measure.MEAN_POWER_DBM, dbm(3),
            Measure.CI_LOW_DBM, dbm(3 - halfWidth),
            Measure.CI_HIGH_DBM, dbm(3 + halfWidth),
            Measure.MEAN_UNREFINED_POWER_DBM, dbm(6),
            Measure.MEAN_LOWER_BOUND_DBM, dbm(2.1),
            Measure.MEAN_GAP_DB, 2.0,
            Measure.SHARE_PROVEN_OPTIMAL, 0.8)
        .forEach(
            (key, value) -> assertThat(line.figures().get(key)).isCloseTo(value, within(1e-9)));
    assertThat(line.figures().get(Measure.P50_POWER_DBM)).isCloseTo(dbm(3), within(0.005));
    assertThat(line.figures().get(Measure.P05_POWER_DBM)).isCloseTo(0.2 * dbm(2), within(0.005));
    assertThat(line.realizations()).isEqualTo(6);
    assertThat(line.count(RowStatus.INFEASIBLE)).isEqualTo(1);
  }

  @Test
  void figuresThatDoNotExistAreAbsent() {
    assertThat(of().summary().figures()).isEmpty();
    assertThat(of(1).summary().figures())
        .containsEntry(Measure.MEAN_POWER_DBM, 30.0)
        .doesNotContainKeys(Measure.CI_LOW_DBM, Measure.CI_HIGH_DBM, Measure.MEAN_GAP_DB);
    assertThat(of(1, 100).summary().figures())
        .containsKey(Measure.CI_HIGH_DBM)
        .doesNotContainKey(Measure.CI_LOW_DBM);
    assertThat(of(0.1, 0.1, 0.1).summary().figures().get(Measure.CI_LOW_DBM))
        .isCloseTo(20, within(1e-6));
  }

  @Property(seed = "3", tries = 50)
  void orderAndPartitioningChangeNoBit(@ForAll long seed) {
    Random random = new Random(seed);
    List<Double> powers =
        new ArrayList<>(Stream.generate(() -> Math.exp(random.nextGaussian())).limit(200).toList());
    PointStatistics whole = new PointStatistics();
    powers.forEach(power -> whole.add(RowStatus.SOLVED, power, 2 * power, power * 0.999));

    Collections.shuffle(powers, random);
    List<PointStatistics> parts = Stream.generate(PointStatistics::new).limit(7).toList();
    powers.forEach(p -> parts.get(random.nextInt(7)).add(RowStatus.SOLVED, p, 2 * p, p * 0.999));

    assertThat(parts.stream().reduce(PointStatistics::merge).orElseThrow().summary())
        .isEqualTo(whole.summary());
  }

  @Property(seed = "4", tries = 200)
  void sumsAreExactForAnyFiniteDoubles(@ForAll List<Long> bitPatterns) {
    ExactSum sum = new ExactSum();
    BigDecimal expected = BigDecimal.ZERO;
    for (long bits : bitPatterns) {
      double term = Double.longBitsToDouble(bits);
      if (Double.isFinite(term)) {
        sum.add(term);
        expected = expected.add(new BigDecimal(term));
      }
    }
    assertThat(sum.value()).isEqualByComparingTo(expected.round(MathContext.DECIMAL128));
  }
}
