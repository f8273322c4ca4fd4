package dev.starris.jobs.report;

import static dev.starris.jobs.report.MadeUpFolder.solved;
import static dev.starris.jobs.report.MadeUpFolder.without;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.starris.jobs.metric.Unit;
import dev.starris.jobs.row.RowStatus;
import dev.starris.jobs.spark.Cluster;
import dev.starris.jobs.spark.SparkSettings;
import dev.starris.jobs.store.StoredRows;
import dev.starris.jobs.store.TestFolder;
import dev.starris.jobs.study.ReportSettings;
import dev.starris.jobs.study.Study;
import dev.starris.jobs.summary.Aggregates;
import dev.starris.jobs.summary.LocalPass;
import dev.starris.jobs.summary.MadeUpSummaries;
import dev.starris.jobs.summary.PairedDifference;
import dev.starris.jobs.summary.Pass;
import dev.starris.jobs.summary.PointPair;
import dev.starris.model.Scheme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PairingTest {
  private static MadeUpFolder folder;

  /**
   * As stop.interval and an interruption leave them: unequal counts, a gap, and rows that failed.
   */
  @BeforeAll
  static void store(@TempDir Path directory) throws IOException {
    Random random = new Random(5);
    folder =
        new MadeUpFolder(
            directory,
            Study.of("realizations=40", "schemes=[es, ms, ts]", "surface.elements=[4, 8]"),
            (point, realization) -> {
              Scheme scheme = point.surface().scheme();
              if ((scheme == Scheme.TS && realization >= 25)
                  || (scheme == Scheme.MS && realization / 5 == 2)) {
                return null;
              }
              return random.nextInt(8) == 0
                  ? without(point, realization, RowStatus.INFEASIBLE, "no")
                  : solved(point, realization, realization % 7 - 4 + random.nextGaussian());
            });
  }

  @Test
  void differencesAreThoseOfAJoinInDuckDb() throws Exception {
    folder.command("report");
    List<String> found =
        TestFolder.query(
            """
            WITH paired AS (
              SELECT a.scheme, b.scheme AS reference, traffic, elements, a.power_w AS a, b.power_w AS b,
                a.power_w / avg(a.power_w) OVER pair - b.power_w / avg(b.power_w) OVER pair AS linear
              FROM %s a JOIN %1$s b USING (traffic, elements, realization)
              WHERE a.scheme > b.scheme AND a.power_w > 0 AND b.power_w > 0
              WINDOW pair AS (PARTITION BY a.scheme, b.scheme, traffic, elements)),
            expected AS (
              SELECT scheme, reference, traffic, elements, count(*) AS n,
                10 * log10(avg(a) / avg(b)) AS db, count_if(10 * log10(b / a) > 0.001) AS wins,
                count_if(10 * log10(a / b) > 0.001) AS losses,
                10 / ln(10) * stddev_samp(linear) / sqrt(count(*)) AS error
              FROM paired GROUP BY ALL)
            SELECT n, (ci_high_db - db) / error, (db - ci_low_db) / error,
              abs(difference_db - db) < 1e-6 AND pairs = n AND lower = wins AND higher = losses
            FROM expected FULL JOIN '%s/differences.csv' USING (scheme, reference, traffic, elements)
            """
                .formatted(folder.sql(), folder.path));

    assertThat(found).hasSize(12).allMatch(line -> line.endsWith("true"));
    for (String line : found) {
      String[] values = line.split(" ", -1);
      double student =
          TDistribution.of(Integer.parseInt(values[0]) - 1).inverseCumulativeProbability(0.975);
      assertThat(Double.parseDouble(values[1])).isCloseTo(student, within(1e-4));
      assertThat(Double.parseDouble(values[2])).isCloseTo(student, within(1e-4));
    }
  }

  @Test
  void anyColumnMakesThePairs(@TempDir Path directory) throws IOException {
    Study study =
        Study.of(
            "realizations=3",
            "traffic=unicast",
            "schemes=[es, conventional]",
            "surface.phases=[independent, coupled]");
    MadeUpFolder phases =
        new MadeUpFolder(
            directory,
            study,
            (point, realization) -> {
              boolean coupled = "coupled".equals(Axis.named("phases").valueAt(point));
              return MadeUpFolder.solved(point, realization, realization + (coupled ? 0.25 : 0));
            });

    phases.command("report", "--set", "report.compare=surface.phases");

    List<String> lines = Files.readAllLines(directory.resolve("differences.csv"));
    assertThat(lines.get(0)).startsWith("phases,reference_phases,scheme,");
    assertThat(lines.stream().skip(1).filter(line -> line.contains(",es,")))
        .singleElement()
        .asString()
        .startsWith("coupled,independent,es,")
        .endsWith(",3,0.250000,0.250000,0.250000,0,3,false,0,0,false");
  }

  @Test
  void neitherSparkNorTheSizeOfABlockChangesAnything() throws IOException {
    StoredRows rows = folder.rows();
    List<Scenario> scenarios =
        Scenarios.of(rows.points().values(), ReportSettings.DEFAULTS.compare());
    List<PointPair> pairs =
        scenarios.stream().flatMap(it -> Comparison.wanted(it).stream()).toList();
    List<String> pages = new ArrayList<>();
    try (Cluster cluster = new Cluster(new SparkSettings("local[2]"), rows.files())) {
      for (int blockValues : new int[] {1000, 31, 14}) {
        Pass pass = new Pass(pairs, blockValues);
        pages.add(page(scenarios, LocalPass.run(pass, rows.files(), rows.rowFiles())));
        pages.add(page(scenarios, cluster.aggregate(pass, rows.rowFiles(), 12)));
      }
    }
    assertThat(pages).containsOnly(pages.get(0));
  }

  private static String page(List<Scenario> scenarios, Aggregates found) throws IOException {
    StoredRows rows = folder.rows();
    return new PageData(
            new Findings(MadeUpSummaries.of(rows.points(), found.points()), found),
            scenarios.stream().map(scenario -> Comparison.of(scenario, found)).toList(),
            Panels.of(scenarios),
            new Overlay(List.of()),
            rows.manifest(),
            ReportSettings.DEFAULTS)
        .json();
  }

  @Test
  void theIntervalCoversTheTrueDifferenceNineteenTimesInTwenty() {
    Random random = new Random(3);
    int covered = 0;
    for (int trial = 0; trial < 2000; trial++) {
      PairedDifference difference = new PairedDifference();
      for (int pair = 0; pair < 200; pair++) {
        double channel = 1e-12 * Math.exp(0.4 * random.nextGaussian());
        difference.add(channel * (1 + 2 * random.nextDouble()), channel);
      }
      double error = Math.abs(difference.in(Unit.DBM) - 10 * Math.log10(2));
      covered += error <= difference.halfWidth(Unit.DBM).orElseThrow() ? 1 : 0;
    }
    assertThat(covered).isBetween(1865, 1930);
  }
}
