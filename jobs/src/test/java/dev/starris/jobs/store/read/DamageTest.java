package dev.starris.jobs.store.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.starris.datasets.BadInputException;
import dev.starris.jobs.store.Manifest;
import dev.starris.jobs.store.ResultFolder;
import dev.starris.jobs.store.TestFolder;
import dev.starris.jobs.store.write.FileMerger;
import dev.starris.jobs.store.write.Merged;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DamageTest {
  private TestFolder folder;

  @BeforeEach
  void create(@TempDir Path directory) throws IOException {
    folder = new TestFolder(directory);
    folder.open().close();
  }

  @Test
  void aFlippedBitAnywhereIsFoundOrChangesNothing() throws IOException {
    RowFile staged = folder.stage("a", 10, 30);
    assertThat(SoundFile.check(folder.files, staged)).isPresent();
    RowFile file = TestFolder.asFoundLater(staged);
    Path path = folder.path.resolve(file.path());
    byte[] whole = Files.readAllBytes(path);
    int found = 0;
    for (int place = 0; place < whole.length; place++) {
      byte[] flipped = whole.clone();
      flipped[place] ^= (byte) (1 << (place % 8));
      Files.write(path, flipped);
      assertThat(SoundFile.check(folder.files, staged)).as("byte %d", place).isEmpty();
      SoundFile sound = SoundFile.check(folder.files, file).orElse(null);
      if (sound == null) {
        found++;
      } else {
        assertThat(sound.footer().coverage().text()).as("byte %d", place).isEqualTo("a 10-29");
        assertThat(rowsIn(file)).as("byte %d", place).isEqualTo(TestFolder.rowsOf("a", 10, 30));
      }
    }
    assertThat(found).isGreaterThan(whole.length / 3);
  }

  @Test
  void aMergeNamesItsDamagedAndLostInputsAndWritesNothing() throws IOException {
    // Large enough to be copied as bytes.
    RowFile sound = folder.stage("a", 0, 5_000);
    RowFile damaged = folder.stage("b", 0, 5_000);
    RowFile lost = folder.stage("c", 0, 5_000);
    TestFolder.flipBitInPage(folder.path.resolve(damaged.path()), "realization");
    Files.delete(folder.path.resolve(lost.path()));

    Merged merged = new FileMerger(folder.files).merge(List.of(sound, damaged, lost));

    assertThat(merged).isEqualTo(new Merged(null, List.of(damaged, lost)));
    assertThat(folder.names("staging")).hasSize(2);
  }

  @Test
  void aZeroedFooterIsDroppedIfStagedAndRefusedIfPublished() throws IOException {
    RowFile file = folder.stage("a", 0, 5);
    byte[] bytes = Files.readAllBytes(folder.path.resolve(file.path()));
    Arrays.fill(bytes, bytes.length / 3, bytes.length - 8, (byte) 0);
    Files.write(folder.path.resolve(file.path()), bytes);
    try (ResultFolder open = folder.open()) {
      assertThat(open.dropped()).containsExactly(file.path());
      assertThat(open.found().coverage().rows()).isZero();
    }

    Files.write(folder.path.resolve("results/part-0.parquet"), bytes);
    assertThatThrownBy(folder::open)
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("results/part-0.parquet is damaged", "Move it out");
  }

  @Test
  void anotherReleaseDoesNotPublishADamagedFile() throws IOException {
    folder.stage("a", 0, 5);
    RowFile damaged = folder.stage("b", 0, 5);
    TestFolder.flipBitInPage(folder.path.resolve(damaged.path()), "realization");
    Manifest later =
        new Manifest(Map.of("seed", "1"), List.of(new Manifest.Run("study", "2", "4", "17")));

    try (ResultFolder open = ResultFolder.open(folder.files, later)) {
      assertThat(open.dropped()).containsExactly(damaged.path());
      assertThat(open.published()).hasSize(1);
      assertThat(open.found().coverage().text()).isEqualTo("a 0-4");
    }
  }

  @Test
  void aStoreThatFailsIsNotTakenForDamage() {
    IOException outage = new IOException("connection reset");
    assertThatThrownBy(
            () ->
                Damage.named(
                    folder.files,
                    "results/part-0.parquet",
                    () -> {
                      throw outage;
                    }))
        .isSameAs(outage);
  }

  private List<String> rowsIn(RowFile file) throws IOException {
    List<String> rows = new ArrayList<>();
    try (RowCursor cursor = new RowCursor(folder.files, file, List.of("point", "realization"))) {
      while (cursor.hasNext()) {
        List<Object> row = cursor.read();
        rows.add(row.get(0) + " " + row.get(1));
      }
    }
    return rows;
  }
}
