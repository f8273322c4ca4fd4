package dev.starris.jobs.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.datasets.BadInputException;
import dev.starris.jobs.store.ResultFolder;
import dev.starris.jobs.store.TestFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Ends a run before each single change to its folder, on a store without an atomic rename. */
class CrashPointTest {
  private static final int ROWS = 25;

  @Test
  void whereverARunEndsTheNextOneCompletesIt(@TempDir Path scratch) throws Exception {
    int changes = 0;
    for (boolean crashed = true; crashed; changes++) {
      TestFolder folder = new TestFolder(scratch.resolve("after-" + changes));
      crashed = crashes(folder.failingAfter(changes));
      if (Files.exists(folder.path.resolve("results")) && !folder.names("results").isEmpty()) {
        assertThat(folder.publishedRows()).doesNotHaveDuplicates();
      }
      folder.expireLocks();

      run(folder);

      assertThat(folder.publishedRows())
          .as("after %d changes", changes)
          .isEqualTo(TestFolder.rowsOf("a", 0, ROWS));
      assertThat(folder.names("")).containsExactly("manifest.json", "results");
    }
    assertThat(changes).isGreaterThan(20);
  }

  @Test
  void aStagingAreaThatStaysDoesNotFailTheRun(@TempDir Path scratch) throws Exception {
    TestFolder folder = new TestFolder(scratch);

    run(folder.refusing("delete", "staging"));

    assertThat(folder.names("")).contains("staging");
    assertThat(folder.publishedRows()).isEqualTo(TestFolder.rowsOf("a", 0, ROWS));
  }

  private static boolean crashes(TestFolder folder) throws Exception {
    try {
      run(folder);
      return false;
    } catch (IOException | BadInputException crash) {
      assertThat(crash).hasMessageContaining("No space left");
      return true;
    }
  }

  private static void run(TestFolder folder) throws Exception {
    try (ResultFolder open = folder.open()) {
      Backlog backlog = new Backlog(List.of(List.of("a")), open.found().coverage());
      backlog.raiseTarget("a", ROWS);
      new Scheduler(backlog, open, new FakeWorkers(folder), progress -> {}).run(() -> false);
    }
  }
}
