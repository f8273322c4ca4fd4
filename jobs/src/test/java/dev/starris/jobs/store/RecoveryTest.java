package dev.starris.jobs.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.starris.datasets.BadInputException;
import dev.starris.jobs.store.read.Inventory;
import dev.starris.jobs.store.read.Ranges;
import dev.starris.jobs.store.read.RowFile;
import dev.starris.jobs.store.write.StagedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each test leaves the folder as a crash at one moment would, and opens it again. */
class RecoveryTest {
  private TestFolder folder;

  @BeforeEach
  void create(@TempDir Path directory) throws IOException {
    folder = new TestFolder(directory.resolve("a folder: 10%"));
    folder.open().close();
  }

  private Inventory reopen() throws IOException {
    try (ResultFolder reopened = folder.open()) {
      return reopened.found();
    }
  }

  @Test
  void unfinishedAndTornFilesAreDroppedAndWholeOnesCount() throws IOException {
    RowFile whole = folder.stage("a", 0, 5);
    Path torn = folder.path.resolve(folder.stage("a", 5, 9).path());
    Files.write(torn, Arrays.copyOf(Files.readAllBytes(torn), 100));
    Files.writeString(folder.path.resolve("staging/half.tmp"), "PAR1");
    Files.createFile(folder.path.resolve("staging/empty.parquet"));

    Inventory found = reopen();

    assertThat(found.staged()).containsExactly(TestFolder.asFoundLater(whole));
    assertThat(found.coverage().of("a")).isEqualTo(Ranges.of(0, 5));
    assertThat(folder.names("staging")).hasSize(1);
  }

  @Test
  void twoAttemptsAtATaskCountOnce() throws IOException {
    folder.stage("a", 0, 3);
    RowFile longer = folder.stage("a", 0, 5);

    assertThat(reopen().staged()).containsExactly(TestFolder.asFoundLater(longer));
  }

  @Test
  void aMergedFileDisplacesItsInputs() throws IOException {
    List<RowFile> inputs = List.of(folder.stage("a", 0, 3), folder.stage("b", 2, 4));
    RowFile merged = folder.merge(inputs);

    assertThat(reopen().staged()).containsExactly(TestFolder.asFoundLater(merged));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 9_000}) // encoded again, and copied
  void aPublishedFileDisplacesItsInputsAndItsOwnCopy(int half) throws Exception {
    List<RowFile> inputs = List.of(folder.stage("a", 0, half), folder.stage("a", half, 2 * half));
    RowFile merged = folder.merge(inputs);
    // An object store renames by copying and then deleting.
    Files.copy(folder.path.resolve(merged.path()), folder.path.resolve("results/part-0.parquet"));

    Inventory found = reopen();

    assertThat(found.coverage().of("a")).isEqualTo(Ranges.of(0, 2 * half));
    assertThat(folder.names("staging")).isEmpty();
    assertThat(folder.publishedRows()).isEqualTo(TestFolder.rowsOf("a", 0, 2 * half));
  }

  @Test
  void aWriterThatDoesNotCommitLeavesNothing() throws IOException {
    try (StagedWriter<TestFolder.Row> writer = folder.writer()) {
      writer.write(new TestFolder.Row("a", 0));
    }

    assertThat(folder.names("staging")).isEmpty();
  }

  @Test
  void aManifestThatWasBeingReplacedIsFound() throws IOException {
    folder.stage("a", 0, 3);
    Files.move(folder.path.resolve("manifest.json"), folder.path.resolve("manifest.json.tmp"));

    assertThat(reopen().coverage().rows()).isEqualTo(3);
    assertThat(folder.names("")).containsExactly("manifest.json", "results", "staging");
  }

  @Test
  void damageAmongPublishedFilesIsNamedAndLeftAlone() throws IOException {
    Path stray = Files.writeString(folder.path.resolve("results/mine.parquet"), "not Parquet");

    assertThatThrownBy(this::reopen)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("mine.parquet is damaged");
    assertThat(stray).exists();
  }

  @Test
  void namesThatReadersOfDatasetsSkipAreLeftAlone() throws IOException {
    Files.createFile(folder.path.resolve("results/_SUCCESS"));
    Files.createFile(folder.path.resolve("results/.DS_Store"));
    Files.createDirectory(folder.path.resolve("results/_temporary"));

    assertThat(reopen().published()).isEmpty();
    assertThat(folder.names("results")).hasSize(3);
  }

  @Test
  void aResumeOpensEachFileOnceAndOffItsOwnThread() throws IOException {
    try (ResultFolder open = folder.open()) {
      open.publish(folder.stage("a", 0, 3));
    }
    folder.stage("a", 3, 5);
    Queue<Thread> opens = new ConcurrentLinkedQueue<>();
    TestFolder watched =
        folder.watchedBy(
            (operation, name) -> {
              if (operation.equals("open") && name.endsWith(".parquet")) {
                opens.add(Thread.currentThread());
              }
            });

    FolderContents.read(watched.files);
    try (ResultFolder open = watched.open()) {
      open.removeErrors(open.found().coverage());
    }

    assertThat(opens).hasSize(2).doesNotContain(Thread.currentThread());
  }

  @Test
  void aCopiedPublishedFileIsRefused() throws IOException {
    Path staged = folder.path.resolve(folder.stage("a", 0, 3).path());
    Files.copy(staged, folder.path.resolve("results/part-0.parquet"));
    Files.copy(staged, folder.path.resolve("results/part-1.parquet"));

    assertThatThrownBy(this::reopen).hasMessageContaining("part-1.parquet repeats rows");
  }
}
