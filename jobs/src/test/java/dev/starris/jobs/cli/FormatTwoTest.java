package dev.starris.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.datasets.BadInputException;
import dev.starris.jobs.row.Columns;
import dev.starris.jobs.store.FolderContents;
import dev.starris.jobs.store.ResultFolder;
import dev.starris.jobs.store.StoredRows;
import dev.starris.jobs.store.StoredStudies;
import dev.starris.jobs.store.TestFolder;
import dev.starris.jobs.store.write.FormatUpgrade;
import dev.starris.jobs.study.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Format 2 stays readable, and format 1 becomes it without loss. */
class FormatTwoTest {
  private static final String KEPT = "point_id, realization, status, power_w, coefficients";

  @TempDir private Path directory;

  @Test
  void aStoredFolderKeepsItsIdsAndSeedsAndCanBeExtended() throws Exception {
    TestRun run = StoredFixture.copy(2, directory, "copy");
    List<String> stored = run.select(KEPT + ", rates, decoding_order, rate_upper_bound");

    assertThat(run.run("--set", "realizations=3")).as(run.err()).isZero();

    assertThat(run.err()).contains("Rows: 45, of which 30 are stored");
    assertThat(run.select(KEPT + ", rates, decoding_order, rate_upper_bound"))
        .hasSize(45)
        .containsAll(stored);
    // This rate depends on the channel and on the random phases, but on no search.
    String row =
        "scheme = 'random' AND objective = 'min-rate' AND access = 'sdma' AND realization = 1";
    String[] then =
        TestFolder.query(
                "SELECT point_id, min_rate FROM '%s/results/*.parquet' WHERE %s"
                    .formatted(run.out, row))
            .get(0)
            .split(" ", -1);
    Invocation now =
        Invocation.of(
            "solve {} --json --realization 1 --point " + then[0],
            StoredFixture.of(2).resolve("study.conf"));
    assertThat(now.rows().get(0).get("min_rate").asDouble() / Double.parseDouble(then[1]))
        .isBetween(1 - 1e-6, 1 + 1e-6);
  }

  @Test
  void aFormatOneFolderIsReportedAndExportedAsItIs() throws Exception {
    TestRun run = StoredFixture.copy(1, directory, "copy");
    List<String> stored = run.select("*");
    Path csv = directory.resolve("rows.csv");

    assertThat(Invocation.of("report {}", run.out).status()).isZero();
    assertThat(Invocation.of("export {} --to {}", run.out, csv).status()).isZero();

    assertThat(Files.readAllLines(csv)).hasSize(25);
    assertThat(run.select("*")).isEqualTo(stored);
    assertThat(run.out.resolve("manifest.json"))
        .hasSameBinaryContentAs(StoredFixture.of(1).resolve("folder/manifest.json"));
  }

  @Test
  void aFormatOneFolderThatGainsRatesHasOneSchema() throws Exception {
    TestRun run = StoredFixture.copy(1, directory, "copy");
    List<String> stored = run.select(KEPT);

    assertThat(run.run("--set", "objective=min-rate")).as(run.err()).isZero();

    assertThat(run.select(KEPT)).containsAll(stored);
    assertThat(run.select("objective, scheme, access, budget_dbm, count(*), count(rates)"))
        .containsExactly(
            "min-rate es sdma 30.0 3 3",
            "min-rate ts null 30.0 3 3",
            "power es sdma null 12 0",
            "power ts null null 12 0");
    assertThat(run.out.resolve("manifest.json")).content().contains("\"starris-format\" : 3");
  }

  @Test
  void whereverAnUpgradeEndsNoRowIsLostOrRepeated() throws Exception {
    int changes = 0;
    for (boolean crashed = true; crashed; changes++) {
      TestRun run = StoredFixture.copy(1, directory, "after-" + changes);
      List<String> stored = run.select(KEPT);
      TestFolder folder = new TestFolder(run.out);
      try {
        upgrade(folder.failingAfter(changes));
        crashed = false;
      } catch (IOException | BadInputException crash) {
        assertThat(crash).hasMessageContaining("No space left");
      }
      assertThat(StoredRows.of(folder.files).count()).isEqualTo(stored.size());
      folder.expireLocks();

      upgrade(folder);

      assertThat(run.select(KEPT)).as("after %d changes", changes).isEqualTo(stored);
      assertThat(run.select("objective, count(*)")).containsExactly("power 24");
    }
    assertThat(changes).isGreaterThan(8);
  }

  /** What a run does before it computes, and then publishes what is staged. */
  private static void upgrade(TestFolder folder) throws IOException {
    String text = FolderContents.read(folder.files).orElseThrow().manifest().runs().get(0).study();
    try (ResultFolder open =
        ResultFolder.open(folder.files, StoredStudies.manifest(Study.parse(text), "4"))) {
      open.upgrade(
          new FormatUpgrade(open.files(), Columns.all(true), StoredStudies.points(open.manifest())),
          rows -> {});
      for (var staged : open.found().staged()) {
        open.publish(staged);
      }
    }
  }
}
