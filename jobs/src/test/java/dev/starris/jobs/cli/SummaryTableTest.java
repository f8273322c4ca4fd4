package dev.starris.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.jobs.metric.Metric;
import dev.starris.jobs.metric.Statistic;
import dev.starris.jobs.row.ResultRow;
import dev.starris.jobs.row.RowNotes;
import dev.starris.jobs.row.RowRates;
import dev.starris.jobs.row.RowStatus;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.Study;
import dev.starris.jobs.study.UserDesigner;
import dev.starris.jobs.summary.MadeUpSummaries;
import dev.starris.jobs.summary.PointStatistics;
import dev.starris.jobs.summary.PointSummary;
import dev.starris.jobs.summary.Summary;
import dev.starris.jobs.summary.SummaryCsv;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SummaryTableTest {
  private static final String NO_RATES = ",".repeat(21) + ",0";

  private static Summary summary() {
    List<Point> points =
        Study.of("schemes=es", "traffic=unicast", "surface.elements=[100, 20]").points();
    Point large = points.stream().filter(p -> p.shape().elements() == 100).findAny().orElseThrow();
    Point small = points.stream().filter(p -> p.shape().elements() == 20).findAny().orElseThrow();
    Map<String, Double> figures =
        Map.of("mean_power_dbm", 0.1 + 0.2, "ci_low_dbm", -1.0, "ci_high_dbm", 1.5);
    return MadeUpSummaries.of(
        Map.of(large.id(), large, small.id(), small),
        Map.of(
            large.id(),
                MadeUpSummaries.point(
                    "power", Map.of(RowStatus.FAILED, 3L, RowStatus.ERROR, 2L), Map.of(), false),
            small.id(),
                MadeUpSummaries.point("power", Map.of(RowStatus.SOLVED, 3L), figures, true)));
  }

  @Test
  void theFileIsSortedByValueAndLeavesAbsentFiguresEmpty() {
    assertThat(SummaryCsv.of(summary()).lines().skip(1))
        .containsExactly(
            "es,unicast,sdp,20,2,0,3,3,0,0,0,0.3,-1,1.5,,,,,,,,,,true,0" + NO_RATES + ",0,false",
            "es,unicast,sdp,100,2,0,3,0,0,0,3,,,,,,,,,,,,,false,2" + NO_RATES + ",1,false");
  }

  @Test
  void theTableShowsOnlyColumnsThatSaySomething() {
    assertThat(SummaryTable.of(summary(), 100))
        .isEqualTo(
            """
            scheme  traffic  elements  rows  mean dBm  left out   95% interval  no design  error
                es  unicast        20     3     *0.30         -  -1.00 to 1.50          -      -
                es  unicast       100     3         -      100%              -          3      2
            * A few rows decide this mean (heavy_tail), so use the median.
            Rows with the status failed: 3.
            Rows with the status error: 2.
            """);
  }

  @Test
  void aWideStudyFitsAndKeepsEveryPointApart() {
    Study study =
        Study.of(
            "objective=[power, sum-rate]",
            "method=direct",
            "traffic=unicast",
            "schemes=[es, conventional]",
            "surface.elements=[10, 20]",
            "surface.phase-bits=[2, continuous]",
            "rician-factor.to-surface=[0 dB, 3 dB]",
            "sinr.unicast=[\"1 bit/s/Hz\", \"2 bit/s/Hz\"]");
    Summary summary = withAllFigures(study);

    for (int width : List.of(60, 80, 100, 200)) {
      String table = SummaryTable.of(summary, width);
      assertThat(table.lines()).allMatch(line -> line.length() <= width);
      assertThat(table).contains("continuous", "target bit/s/Hz", "mean dBm", "mean bit/s/Hz");
      assertThat(pointsIn(table)).hasSameSizeAs(study.points()).doesNotHaveDuplicates();
    }
    assertThat(SummaryTable.of(summary, 80)).contains("proven").doesNotContain("bound", "4.77");
    assertThat(SummaryTable.of(summary, 200)).contains("proven", "bound", "median");
  }

  @Test
  void aDesignersParametersStayBesideOurOwnLine() {
    Study study =
        Study.of(
                "method=direct",
                "traffic=unicast",
                "schemes=es",
                "surface.elements=[10, 20]",
                "designers.mine.parameters.steps=[10, 100]")
            .withDesigners(List.of(new UserDesigner("mine", "1", Set.of())));

    assertThat(SummaryTable.of(withAllFigures(study), 70))
        .contains("parameters.steps  ")
        .doesNotContain("parameters.steps=");
  }

  @Test
  void theCommonestReasonIsTheSameInAnyOrderAndAmongEndlesslyMany() {
    List<String> messages = new ArrayList<>();
    for (int i = 0; i < 100; i++) {
      messages.add("user " + i % 3 + " is " + (i + 1) / 8.0 + " dB\nshort");
      messages.add("the program printed the rubbish " + "x".repeat(i));
    }
    Point point = Study.of().points().get(0);
    for (int seed = 0; seed < 5; seed++) {
      Collections.shuffle(messages, new Random(seed));
      PointStatistics one = new PointStatistics(Metric.POWER);
      PointStatistics other = new PointStatistics(Metric.POWER);
      for (int i = 0; i < messages.size(); i++) {
        PointStatistics part = i < 40 * seed ? one : other;
        part.add(RowStatus.FAILED, column -> null);
        part.addReason(RowStatus.FAILED, messages.get(i));
      }
      Summary summary =
          MadeUpSummaries.of(
              Map.of(point.id(), point), Map.of(point.id(), one.merge(other).summary()));

      assertThat(SummaryTable.of(summary, 200))
          .endsWith(
              "failed: 200. The commonest reason, in 100 of them: user 0 is 0.125 dB short\n");
    }
  }

  @Test
  void solveGivesAWeightedSumAColumnOfItsOwn() {
    Study study = Study.of("objective=[sum-rate, min-rate]", "per-user.weight=[1, 3]");
    Point weighted = study.points().get(0);
    RowRates rates = new RowRates(List.of(1.0, 2.0), 7, 1, null, true, null);
    ResultRow row =
        new ResultRow(
            weighted,
            0,
            RowStatus.SOLVED,
            null,
            1.0,
            null,
            null,
            0,
            0.5,
            null,
            rates,
            RowNotes.NONE);

    assertThat(OutcomeCell.shownFor(study.points()))
        .map(cell -> cell.title() + " " + cell.text().apply(row))
        .contains("weighted_sum_rate 7.000", "sum_rate -");
  }

  /** Each line of figures, with the heading of its group. */
  private static List<String> pointsIn(String table) {
    List<String> points = new ArrayList<>();
    for (String group : table.split("\n\n", -1)) {
      String heading = group.substring(0, group.indexOf("95% interval"));
      group.lines().filter(line -> line.contains(" to ")).forEach(it -> points.add(heading + it));
    }
    return points;
  }

  private static Summary withAllFigures(Study study) {
    Map<String, Point> points = new HashMap<>();
    Map<String, PointSummary> rows = new HashMap<>();
    for (Point point : study.points()) {
      Map<String, Double> figures = new HashMap<>();
      for (Statistic statistic : Statistic.values()) {
        point.metric().summaryColumn(statistic).ifPresent(column -> figures.put(column, 1.0));
      }
      Map<RowStatus, Long> counts = Map.of(RowStatus.SOLVED, 1000L, RowStatus.INFEASIBLE, 5L);
      points.put(point.id(), point);
      rows.put(point.id(), MadeUpSummaries.point(point.metric().name(), counts, figures, false));
    }
    return MadeUpSummaries.of(points, rows);
  }
}
