package dev.starris.jobs.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.starris.jobs.store.read.RowFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A change that the store does not make is never taken for made, and leaves no stray file. */
class RefusedChangeTest {
  private TestFolder folder;

  @BeforeEach
  void create(@TempDir Path directory) {
    folder = new TestFolder(directory);
  }

  @Test
  void aFileThatStaysIsNotDiscarded() throws IOException {
    try (ResultFolder open = folder.refusing("delete", "part-.*").open()) {
      open.publish(folder.stage("a", 0, 3));

      assertThatThrownBy(() -> open.discard(open.published(), () -> false))
          .hasMessageContainingAll("cannot delete", open.published().get(0).path());
    }
  }

  @Test
  void aFileThatIsAlreadyGoneIsDiscarded() throws IOException {
    try (ResultFolder open = folder.open()) {
      RowFile file = folder.stage("a", 0, 3);
      open.discard(List.of(file, file), () -> false);
    }

    assertThat(folder.names("staging")).isEmpty();
  }

  @Test
  void noRunStartsBesideRepeatedRowsThatItCannotDelete() throws IOException {
    try (ResultFolder open = folder.open()) {
      open.publish(folder.stage("a", 0, 3));
      folder.stage("a", 0, 3);
    }

    assertThatThrownBy(folder.refusing("delete", ".*parquet")::open)
        .hasMessageContainingAll("cannot delete", "staging/");
  }

  @ParameterizedTest
  @CsvSource({"delete, report.html", "rename, report.html.tmp"})
  void aReportThatCannotBeReplacedLeavesNoCopy(String operation, String name) throws IOException {
    try (ResultFolder open = folder.refusing(operation, name).open()) {
      Files.writeString(folder.path.resolve("report.html"), "old");

      assertThatThrownBy(() -> open.writeDerived("report.html", "new"))
          .hasMessageContaining("cannot " + operation);
    }
    assertThat(folder.names("")).doesNotContain("report.html.tmp");
  }

  @ParameterizedTest
  @CsvSource({"report.html", "manifest.json"})
  void aFullDiskLeavesTheOldFileAndNoOther(String name) throws IOException {
    Path full = Path.of("/dev/full");
    assumeTrue(Files.exists(full));
    Path old = Files.writeString(folder.path.resolve(name), "old");
    Files.createSymbolicLink(folder.path.resolve(name + ".tmp"), full);

    assertThatThrownBy(() -> folder.files.replace(name, "new")).isInstanceOf(IOException.class);
    assertThat(folder.names("")).containsExactly(name);
    assertThat(old).hasContent("old");
  }

  /** Hadoop's own rename would make the folder, and copy the file into it. */
  @Test
  void aLocalRenameNeverCopies() throws IOException {
    folder.files.write("file", "rows");

    assertThatThrownBy(() -> folder.files.rename("file", "absent/file"))
        .hasMessageContaining("cannot rename");
    assertThat(folder.names("")).containsExactly("file");
  }
}
