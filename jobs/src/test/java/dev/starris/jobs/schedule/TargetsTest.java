package dev.starris.jobs.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.jobs.metric.Metric;
import dev.starris.jobs.metric.Unit;
import dev.starris.jobs.row.RowStatus;
import dev.starris.jobs.schedule.Targets.Shortfall;
import dev.starris.jobs.study.Study;
import dev.starris.jobs.summary.MadeUpSummaries;
import dev.starris.jobs.summary.PointSummary;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TargetsTest {
  private static final Targets RULE = new Targets(30, 1000, Map.of(Unit.DBM, 0.5));

  private static PointSummary narrow(Map<RowStatus, Long> counts, boolean heavyTail) {
    return MadeUpSummaries.point(
        "power", counts, Map.of("ci_low_dbm", 0.9, "ci_high_dbm", 1.1), heavyTail);
  }

  @Test
  void aNarrowIntervalEndsAPointUnlessItsTailIsHeavy() {
    Map<RowStatus, Long> counts = Map.of(RowStatus.SOLVED, 25L, RowStatus.ITERATION_LIMIT, 5L);

    assertThat(RULE.nextTarget(30, narrow(counts, false))).isEqualTo(30);
    assertThat(RULE.nextTarget(30, narrow(counts, true))).isEqualTo(60);
    assertThat(RULE.nextTarget(900, narrow(counts, true))).isEqualTo(1000);
    assertThat(RULE.shortfall(narrow(counts, true))).contains(Shortfall.HEAVY_TAIL);
  }

  @ParameterizedTest
  @EnumSource(names = {"INFEASIBLE", "FAILED", "ERROR"})
  void onlyDesignsCountTowardTheLeastNumber(RowStatus other) {
    PointSummary rows = narrow(Map.of(RowStatus.SOLVED, 10L, other, 20L), false);

    assertThat(RULE.shortfall(rows)).contains(Shortfall.FEW_DESIGNS);
    assertThat(RULE.nextTarget(30, rows)).isBetween(90, 100);
    assertThat(
            RULE.nextTarget(
                30, MadeUpSummaries.point("power", Map.of(other, 30L), Map.of(), false)))
        .isEqualTo(30);
  }

  @Test
  void aPercentageServesEveryObjectiveWithoutAValueOfItsOwn() {
    Study study =
        Study.of(
            "realizations=1000",
            "base-station.power=20 dBm",
            "minimize=\"-power\"",
            "stop.interval=[0.5 dB, 2 bit/s/Hz/W, 1 %]");
    Targets rule = Targets.of(Study.parse(study.render()));
    Function<Double, PointSummary> within =
        half ->
            MadeUpSummaries.point(
                "minimize",
                Map.of(RowStatus.SOLVED, 30L),
                Map.of(
                    "mean_objective_value",
                    -1e-13,
                    "objective_value_ci_low",
                    -1e-13 - half,
                    "objective_value_ci_high",
                    -1e-13 + half),
                false);

    assertThat(rule.halfWidths()).containsEntry(Metric.named("energy-efficiency").unit(), 2.0);
    assertThat(rule.nextTarget(30, within.apply(0.9e-15))).isEqualTo(30);
    assertThat(rule.nextTarget(30, within.apply(2e-15))).isBetween(120, 140);
  }

  @Test
  void withoutARuleNoPointFallsShort() {
    Targets all = new Targets(30, 30, Map.of());

    assertThat(all.shortfall(narrow(Map.of(RowStatus.SOLVED, 10L), true))).isEmpty();
  }
}
