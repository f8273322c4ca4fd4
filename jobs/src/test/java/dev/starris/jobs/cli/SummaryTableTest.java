package dev.starris.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.jobs.row.RowStatus;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.Study;
import dev.starris.jobs.summary.PointSummary;
import dev.starris.jobs.summary.Summary;
import dev.starris.jobs.summary.SummaryCsv;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SummaryTableTest {
  private static final String NO_RATES = ",".repeat(18);

  private static Summary summary() {
    List<Point> points =
        Study.of("schemes=es", "traffic=unicast", "surface.elements=[100, 20]").points();
    Point large = points.stream().filter(p -> p.shape().elements() == 100).findAny().orElseThrow();
    Point small = points.stream().filter(p -> p.shape().elements() == 20).findAny().orElseThrow();
    Map<String, Double> figures =
        Map.of("mean_power_dbm", 0.1 + 0.2, "ci_low_dbm", -1.0, "ci_high_dbm", 1.5);
    return Summary.of(
        Map.of(large.id(), large, small.id(), small),
        Map.of(
            large.id(),
                new PointSummary(
                    "power",
                    Map.of(RowStatus.FAILED, 3L, RowStatus.ERROR, 2L),
                    Map.of(),
                    false,
                    List.of()),
            small.id(),
                new PointSummary("power", Map.of(RowStatus.SOLVED, 3L), figures, true, List.of())));
  }

  @Test
  void theFileIsSortedByValueAndLeavesAbsentFiguresEmpty() {
    assertThat(SummaryCsv.of(summary()).lines().skip(1))
        .containsExactly(
            "es,unicast,sdp,20,2,0,3,3,0,0,0,0.3,-1,1.5,,,,,,,,,,true,0" + NO_RATES,
            "es,unicast,sdp,100,2,0,3,0,0,0,3,,,,,,,,,,,,,false,2" + NO_RATES);
  }

  @Test
  void theTableShowsOnlyColumnsThatSaySomething() {
    assertThat(SummaryTable.of(summary()))
        .isEqualTo(
            """
            scheme  traffic  elements  rows  mean dBm   95% interval  failed  error      heavy_tail
                es  unicast        20     3      0.30  -1.00 to 1.50       -      -  use the median
                es  unicast       100     3         -              -       3      2               -
            """);
  }
}
