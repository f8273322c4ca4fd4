package dev.starris.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.jobs.store.TestFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What each command says of a file with a flipped bit, and that its advice works. */
class DamagedFolderTest {
  @TempDir private Path directory;

  @Test
  void aPublishedFileIsNamedAndAStagedOneIsComputedAgain() throws Exception {
    TestRun run = new TestRun(directory, "out", "realizations=9", "schemes=es", "method=direct");
    assertThat(run.run()).as(run.err()).isZero();
    List<String> rows = run.select("point_id, realization, power_w");
    String name = new TestFolder(run.out).names("results").get(0);
    Path published = run.out.resolve("results/" + name);
    TestFolder.flipBitInPage(published, "realization");

    assertReadersRefuse(run, name + " is damaged, or was not written by starris. Move it out");
    assertThat(run.run()).isEqualTo(2);
    assertThat(run.err()).contains(name + " is damaged", "Move it out");

    Files.move(published, Files.createDirectories(run.out.resolve("staging")).resolve(name));
    assertReadersRefuse(run, name + " is damaged. Run the study again");
    assertThat(run.run()).as(run.err()).isZero();
    assertThat(run.err()).contains("warning: ", "staging/" + name + " is damaged");
    assertThat(run.select("point_id, realization, power_w")).isEqualTo(rows);
  }

  private void assertReadersRefuse(TestRun run, String message) {
    Invocation.of("report {}", run.out).assertRefused(message);
    Invocation.of("export {} --to {}", run.out, directory.resolve("rows.csv"))
        .assertRefused(message);
  }
}
