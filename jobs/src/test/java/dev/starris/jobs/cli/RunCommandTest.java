package dev.starris.jobs.cli;

import static dev.starris.jobs.store.TestFolder.query;
import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.jobs.row.ResultRow;
import dev.starris.jobs.row.RowSolver;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.Study;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs small studies on a Spark in this process, and reads the results with DuckDB. */
class RunCommandTest {
  private static final String[] STUDY = {
    "realizations=12", "schemes=[es, ts]", "traffic=unicast", "method=direct", "surface.elements=4"
  };

  @TempDir private Path directory;
  private TestRun run;

  @BeforeEach
  void writeStudy() throws Exception {
    run = new TestRun(directory, "results 100%", STUDY);
  }

  @Test
  void storesTheSolversRowsAndSummarisesThemAsSqlWould() throws Exception {
    assertThat(run.run("--set", "output.designs=true")).as(run.err()).isZero();

    List<String> expected = new ArrayList<>();
    for (Point point : Study.of(STUDY).points()) {
      for (int realization = 0; realization < 12; realization++) {
        ResultRow row = new RowSolver().solve(point, realization);
        expected.add(point.id() + " " + realization + " solved " + row.powerWatts());
      }
    }
    assertThat(run.select("point_id, realization, status, power_w"))
        .containsExactlyInAnyOrderElementsOf(expected);
    String designPower = "list_sum(list_transform(flatten(flatten(beamformers)), lambda x: x * x))";
    assertThat(run.select("DISTINCT abs(" + designPower + " / power_w - 1) < 1e-12"))
        .containsExactly("true");
    assertThat(run.select("DISTINCT scheme, len(coefficients[2]), len(time_shares)"))
        .containsExactly("es 4 null", "ts 4 2");

    String summary =
        """
        SELECT scheme, realizations, round(mean_power_dbm, 6), round(ci_high_dbm, 6),
          round(mean_lower_bound_dbm, 6), round(mean_gap_db, 6), round(share_proven_optimal, 6)
        FROM read_csv('%s/summary.csv') ORDER BY ALL
        """;
    assertThat(query(summary.formatted(run.out)))
        .isEqualTo(
            run.select(
                """
                scheme, count(*), round(10 * log(avg(power_w)) + 30, 6),
                round(10 * log(avg(power_w) + 2.200985160 * stddev(power_w) / sqrt(12)) + 30, 6),
                round(10 * log(avg(lower_bound_w)) + 30, 6),
                round(avg(10 * log(power_w / lower_bound_w)), 6),
                round(avg((10 * log(power_w / lower_bound_w) <= 0.01)::INT), 6)
                """));
    assertThat(run.out().lines()).hasSize(3).first().asString().contains("mean dBm");
  }

  @Test
  void aFolderGrowsByRealizationsAndAxesButKeepsItsMeaning() throws Exception {
    run.run();
    List<String> first = run.select("point_id, realization, power_w, solve_seconds");

    assertThat(run.run("--set", "seed=2", "--set", "noise=-80dBm")).isEqualTo(2);
    assertThat(run.err()).contains("seed: the default in the folder, 2 now", "noise: -90 dBm");

    assertThat(run.run("--set", "realizations=15", "--set", "noise=[-90dBm, -80dBm]")).isZero();
    assertThat(run.err()).contains("Rows: 60, of which 24 are stored");
    assertThat(run.select("point_id, realization, power_w, solve_seconds"))
        .hasSize(60)
        .containsAll(first);
    assertThat(Files.readAllLines(run.out.resolve("summary.csv")))
        .hasSize(5)
        .first()
        .asString()
        .contains("noise");
  }

  @Test
  void theStoppingPointDependsOnNeitherCoresNorEarlierRuns() throws Exception {
    String[] rule = {"--set", "stop.interval=0.25dB", "--set", "realizations=5000"};
    run.run(rule);
    TestRun other = new TestRun(directory, "other", STUDY);
    other.master = "local[1]";
    other.run("--set", "realizations=41");
    other.run(rule);

    String rows = "point_id, realization, power_w";
    assertThat(other.select(rows)).hasSizeBetween(100, 5000).isEqualTo(run.select(rows));
    String narrow = "SELECT DISTINCT ci_high_dbm - ci_low_dbm <= 0.5 FROM '%s/summary.csv'";
    assertThat(query(narrow.formatted(run.out))).containsExactly("true");
  }

  @Test
  void aDryRunCountsTheRowsAndWritesNothing() {
    assertThat(run.run("--dry-run")).isZero();

    assertThat(run.out()).contains("Points: 2. Rows to do: 24 of 24.", "core-hours");
    assertThat(run.out).doesNotExist();
  }

  @Test
  void badInputIsRefusedBeforeAnythingIsWritten() {
    assertThat(run.run("--set", "surface.elements=0")).isEqualTo(2);
    run.master = "local[0]";
    assertThat(run.run()).isEqualTo(2);

    assertThat(run.err()).contains("is no Spark master");
    assertThat(run.out).doesNotExist();
  }
}
