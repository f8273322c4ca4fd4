package dev.starris.jobs.store.lock;

import dev.starris.jobs.store.files.FolderFiles;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * For a driver that the cluster may have started in place of a dead one on another machine, whose
 * lock is still fresh. Only time tells a dead owner from a live one, which renews its lock.
 */
public final class LockWait {
  private static final Duration PAUSE = Duration.ofSeconds(3);

  private LockWait() {}

  /** Returns once the folder is free, or once its owner has shown that it is alive. */
  public static void outlastDeadOwner(FolderFiles files, Consumer<String> announce)
      throws IOException, InterruptedException {
    outlastDeadOwner(files, announce, PAUSE);
  }

  static void outlastDeadOwner(FolderFiles files, Consumer<String> announce, Duration pause)
      throws IOException, InterruptedException {
    Map<String, Long> firstSeen = new HashMap<>();
    // Bounded, since a file system may keep no times.
    for (long looks = 2 * FolderLock.EXPIRY.dividedBy(pause); looks > 0; looks--) {
      Optional<FolderLock.Rival> found = FolderLock.rivalIn(files);
      if (found.isEmpty()) {
        return;
      }
      FolderLock.Rival rival = found.get();
      Long renewed = firstSeen.putIfAbsent(rival.lock(), rival.renewedMillis());
      if (renewed == null) {
        announce.accept(
            "Waiting up to %s s to see whether the folder's last run (%s) has died."
                .formatted(rival.secondsLeft(), rival.who()));
      } else if (renewed != rival.renewedMillis()) {
        return;
      }
      Thread.sleep(pause.toMillis());
    }
  }
}
