package dev.starris.jobs.store.lock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.starris.jobs.store.TestFolder;
import dev.starris.jobs.store.files.FolderFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class LockWaitTest {
  private static final Duration PAUSE = Duration.ofMillis(20);

  private final List<String> said = new ArrayList<>();
  @TempDir private Path directory;
  private FolderFiles files;

  @BeforeEach
  void open() {
    files = new FolderFiles(directory.toString(), new Configuration());
  }

  @Test
  void aDeadRunOnAnotherMachineIsOutlasted() throws Exception {
    Path lock = directory.resolve(new LockOwner("0".repeat(16), 7).newLockName());
    Files.writeString(lock, "elsewhere");
    AtomicInteger listings = new AtomicInteger();
    TestFolder watched =
        new TestFolder(directory)
            .watchedBy(
                (operation, name) -> {
                  // A look lists the folder twice, so the lock expires at the fifth look.
                  if (operation.equals("list") && listings.incrementAndGet() == 9) {
                    assertThat(lock.toFile().setLastModified(0)).isTrue();
                  }
                });

    LockWait.outlastDeadOwner(watched.files, said::add, PAUSE);

    assertThat(said).singleElement().asString().contains("process 7 on elsewhere");
    assertThat(directory).isEmptyDirectory();
  }

  @Test
  void aRunThatRenewsItsLockEndsTheWaitAndKeepsTheFolder() throws Exception {
    try (FolderLock live = FolderLock.acquire(files)) {
      Path lock = directory.resolve(files.list("").get(0));
      Files.setLastModifiedTime(lock, FileTime.from(Instant.now().minusSeconds(10)));

      LockWait.outlastDeadOwner(files, waiting -> live.beat(), PAUSE);

      live.verify();
      assertThatThrownBy(() -> FolderLock.acquire(files)).hasMessageContaining("in use");
    }
  }

  @Test
  void aNewFolderIsNeitherWaitedForNorMade() throws IOException, InterruptedException {
    Files.delete(directory);

    LockWait.outlastDeadOwner(files, said::add, PAUSE);

    assertThat(said).isEmpty();
    assertThat(directory).doesNotExist();
  }
}
