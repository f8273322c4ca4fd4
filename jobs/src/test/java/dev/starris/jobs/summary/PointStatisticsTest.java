package dev.starris.jobs.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.starris.jobs.metric.Metric;
import dev.starris.jobs.metric.Unit;
import dev.starris.jobs.row.RowStatus;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PointStatisticsTest {
  private static double dbm(double milliwatts) {
    return 10 * Math.log10(milliwatts);
  }

  private static Function<String, Double> row(double watts, double bound) {
    return Map.of("power_w", watts, "unrefined_power_w", 2 * watts, "lower_bound_w", bound)::get;
  }

  private static PointStatistics of(double... watts) {
    PointStatistics statistics = new PointStatistics(Metric.POWER);
    for (double power : watts) {
      statistics.add(RowStatus.SOLVED, Map.of("power_w", power)::get);
    }
    return statistics;
  }

  @Test
  void matchesFiguresWorkedOutByHand() {
    PointStatistics statistics = new PointStatistics(Metric.POWER);
    for (int milliwatts = 1; milliwatts <= 5; milliwatts++) {
      double watts = milliwatts * 1e-3;
      statistics.add(RowStatus.SOLVED, row(watts, milliwatts == 5 ? watts / 10 : watts));
    }
    statistics.add(RowStatus.INFEASIBLE, column -> null);

    PointSummary line = statistics.summary();

    double halfWidth = 2.7764451052 * Math.sqrt(2.5 / 5); // Student's t with 4 degrees of freedom
    Map.of(
            "mean_power_dbm", dbm(3),
            "ci_low_dbm", dbm(3 - halfWidth),
            "ci_high_dbm", dbm(3 + halfWidth),
            "mean_unrefined_power_dbm", dbm(6),
            "mean_lower_bound_dbm", dbm(2.1),
            "mean_gap_db", 2.0,
            "share_proven_optimal", 0.8)
        .forEach(
            (key, value) -> assertThat(line.figures().get(key)).isCloseTo(value, within(1e-9)));
    assertThat(line.figures().get("p50_power_dbm")).isCloseTo(dbm(3), within(0.005));
    assertThat(line.figures().get("p05_power_dbm")).isCloseTo(0.2 * dbm(2), within(0.005));
    assertThat(line.realizations()).isEqualTo(6);
    assertThat(line.count(RowStatus.INFEASIBLE)).isEqualTo(1);
  }

  @Test
  void figuresThatDoNotExistAreAbsent() {
    assertThat(of().summary().figures()).isEmpty();
    assertThat(of(1).summary().figures())
        .containsEntry("mean_power_dbm", 30.0)
        .doesNotContainKeys("ci_low_dbm", "ci_high_dbm", "mean_gap_db");
    assertThat(of(1, 100).summary().figures())
        .containsKey("ci_high_dbm")
        .doesNotContainKey("ci_low_dbm");
    assertThat(of(0.1, 0.1, 0.1).summary().figures().get("ci_low_dbm")).isCloseTo(20, within(1e-6));
  }

  @Property(seed = "3", tries = 50)
  void orderAndPartitioningChangeNoBit(@ForAll long seed) {
    Random random = new Random(seed);
    List<Double> powers =
        new ArrayList<>(Stream.generate(() -> Math.exp(random.nextGaussian())).limit(200).toList());
    PointStatistics whole = new PointStatistics(Metric.POWER);
    powers.forEach(power -> whole.add(RowStatus.SOLVED, row(power, power * 0.999)));

    Collections.shuffle(powers, random);
    List<PointStatistics> parts =
        Stream.generate(() -> new PointStatistics(Metric.POWER)).limit(7).toList();
    powers.forEach(p -> parts.get(random.nextInt(7)).add(RowStatus.SOLVED, row(p, p * 0.999)));

    assertThat(parts.stream().reduce(PointStatistics::merge).orElseThrow().summary())
        .isEqualTo(whole.summary());
  }

  @Property(seed = "5", tries = 50)
  void orderAndPartitioningChangeNoBitOfADifference(@ForAll long seed) {
    Random random = new Random(seed);
    PairedDifference whole = new PairedDifference();
    List<PairedDifference> parts = Stream.generate(PairedDifference::new).limit(7).toList();
    for (int pair = 0; pair < 20; pair++) {
      double value = Math.exp(20 * random.nextGaussian());
      double reference = Math.exp(20 * random.nextGaussian());
      whole.add(value, reference);
      parts.get(random.nextInt(7)).add(value, reference);
    }

    PairedDifference merged = parts.stream().reduce(PairedDifference::merge).orElseThrow();
    assertThat(merged.in(Unit.DBM)).isEqualTo(whole.in(Unit.DBM));
    assertThat(merged.halfWidth(Unit.DBM)).isEqualTo(whole.halfWidth(Unit.DBM));
    assertThat(List.of(merged.lower(), merged.higher()))
        .containsExactly(whole.lower(), whole.higher());
  }

  @Test
  void aDistributionCountsThePowersWithinAnyBudgetOnItsGrid() {
    double[] levels = new Random(4).doubles(500, -40, 60).toArray();
    double[] watts = Arrays.stream(levels).map(dbm -> Math.pow(10, dbm / 10 - 3)).toArray();
    Distribution distribution = of(watts).summary().distribution();
    for (int tenths = -400; tenths <= 600; tenths++) {
      double budget = tenths / 10.0;
      assertThat(distribution.meeting(budget, false))
          .isEqualTo(Arrays.stream(levels).filter(dbm -> dbm <= budget).count());
    }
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
