package dev.starris.jobs.store;

import static dev.starris.jobs.store.TestFolder.manifest;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.starris.datasets.BadInputException;
import dev.starris.jobs.store.lock.FolderLock;
import dev.starris.jobs.store.lock.LockOwner;
import dev.starris.jobs.store.read.RowFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultFolderTest {
  private TestFolder folder;

  @BeforeEach
  void create(@TempDir Path directory) throws IOException {
    folder = new TestFolder(directory);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "thesis.tex    | text                     | holds thesis.tex",
        "summary.csv   | a,b                      | holds summary.csv",
        "manifest.json | {\"name\": \"web app\"}  | not written by starris",
        "manifest.json | {\"starris-format\": 4}  | result format 4"
      })
  void aFolderThatIsNotOursIsRefusedUntouched(String name, String text, String reason)
      throws IOException {
    Path file = Files.writeString(folder.path.resolve(name), text);

    assertThatThrownBy(folder::open)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(reason);
    assertThat(folder.names("")).containsExactly(name);
    assertThat(file).hasContent(text);
  }

  @Test
  void aFileOrAPathBelowOneIsRefused() throws IOException {
    Path file = Files.createFile(folder.path.resolve("file"));

    assertThatThrownBy(new TestFolder(file)::open).hasMessageContaining("is a file");
    assertThatThrownBy(new TestFolder(file.resolve("below"))::open)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("Cannot write");
  }

  @Test
  void anotherMeaningIsRefusedByItsKeysOnceThereAreRows() throws IOException {
    ResultFolder.open(folder.files, manifest("typo", Map.of("seed", "7"))).close();
    folder.open().close();
    folder.stage("a", 0, 1);

    Manifest other = manifest("other", Map.of("seed", "2", "a.b", "x"));
    assertThatThrownBy(() -> ResultFolder.open(folder.files, other))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("seed: 1 in the folder, 2 now", "a.b: the default in the folder");
    assertThat(folder.open().found().coverage().rows()).isEqualTo(1);
  }

  @Test
  void theManifestKeepsEachStudyOnce() throws IOException {
    Map<String, String> meaning = Map.of("path.loss", "\"${x}\"");
    for (String study : new String[] {"a = 1\n", "b", "b"}) {
      ResultFolder.open(folder.files, manifest(study, meaning)).close();
      folder.stage("a", 0, 1);
    }

    Manifest stored = Manifest.parse(folder.files.read(Manifest.FILE), "folder");
    assertThat(stored.meaning()).isEqualTo(meaning);
    assertThat(stored.runs()).map(Manifest.Run::study).containsExactly("a = 1\n", "b");
  }

  @Test
  void aSecondRunIsRefusedUntilTheFirstEnds() throws IOException {
    ResultFolder first = folder.open();
    assertThatThrownBy(folder::open)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("in use by another run (process " + ProcessHandle.current().pid());
    first.close();

    folder.open().close();
    assertThat(folder.names("")).noneMatch(FolderLock::isLock);
  }

  @Test
  void aDeadProcessLosesItsLockAtOnceOnlyOnThisHost() throws Exception {
    Process ended = new ProcessBuilder("true").start();
    ended.waitFor();
    Path far = folder.path.resolve(new LockOwner("0".repeat(16), ended.pid()).newLockName());
    Files.writeString(far, "elsewhere");
    assertThatThrownBy(folder::open).hasMessageContaining("on elsewhere");
    Files.delete(far);

    String here = LockOwner.thisProcess().processSpace();
    // Empty, as a full disk leaves it.
    Path lock =
        Files.createFile(folder.path.resolve(new LockOwner(here, ended.pid()).newLockName()));
    folder.open().close();
    assertThat(lock).doesNotExist();
  }

  @Test
  void aSilentOwnerIsDisplacedAndCanNoLongerPublish() throws IOException {
    ResultFolder suspended = folder.open();
    RowFile staged = folder.stage("a", 0, 1);
    ageTheLock();

    folder.open().close();

    assertThatThrownBy(() -> suspended.publish(staged)).hasMessageContaining("lost its lock");
    assertThat(folder.names("results")).isEmpty();
  }

  @Test
  void aHeartbeatKeepsTheLock() throws IOException {
    try (FolderLock lock = FolderLock.acquire(folder.files)) {
      ageTheLock();
      lock.beat();

      assertThatThrownBy(folder::open).hasMessageContaining("in use");
    }
  }

  private void ageTheLock() throws IOException {
    String name = folder.names("").stream().filter(FolderLock::isLock).findFirst().orElseThrow();
    Instant longAgo = Instant.now().minus(FolderLock.EXPIRY).minusSeconds(5);
    Files.setLastModifiedTime(folder.path.resolve(name), FileTime.from(longAgo));
  }
}
