package dev.starris.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.jobs.store.Build;
import dev.starris.jobs.store.TestFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every release must open what earlier ones stored. Never write the fixture again. */
class StoredFormatTest {
  private static final Path FIXTURE = StoredFixture.of(1);

  @Test
  void aVersionOneFolderIsSummarisedAsBeforeAndCanBeExtended(@TempDir Path directory)
      throws Exception {
    TestRun run = StoredFixture.copy(1, directory, "copy");
    List<String> stored = run.select("*");
    String oldColumns =
        String.join(
            ", ",
            TestFolder.query(
                "SELECT column_name FROM (DESCRIBE FROM '" + run.out + "/results/*.parquet')"));
    Files.delete(run.out.resolve("summary.csv"));

    assertThat(run.run()).as(run.err()).isZero();
    assertThat(run.err()).contains("Rows: 24, of which 24 are stored");
    List<String> summary = Files.readAllLines(FIXTURE.resolve("folder/summary.csv"));
    // Later releases add columns only at the end.
    assertThat(Files.readAllLines(run.out.resolve("summary.csv")))
        .zipSatisfy(
            summary,
            (now, then) ->
                assertThat(now)
                    .startsWith(
                        then + (then.startsWith("scheme") ? ",heavy_tail,error," : ",false,0,")));

    assertThat(run.run("--set", "realizations=4")).as(run.err()).isZero();
    assertThat(run.select(oldColumns)).hasSize(32).containsAll(stored);
    assertThat(run.err())
        .contains("written by starris 0.1.0, and this is " + Build.VERSION)
        .contains("may differ between old and new rows: unrefined_power_w");
    assertThat(run.out.resolve("manifest.json")).content().contains("\"0.1.0\"", Build.VERSION);
  }
}
