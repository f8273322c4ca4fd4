package dev.starris.jobs.store.lock;

import dev.starris.datasets.BadInputException;
import dev.starris.jobs.store.files.FolderFiles;
import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * Keeps a folder to one run. Each contender writes a file of its own and then looks for others, so
 * that the file system needs no atomic create: of two contenders, at least one sees the other. Ages
 * are differences of modification times, so the hosts' clocks do not matter.
 */
public final class FolderLock implements Closeable {
  public static final Duration EXPIRY = Duration.ofMinutes(2);
  private static final Duration HEARTBEAT = Duration.ofSeconds(15);

  private final FolderFiles files;
  private final LockOwner self = LockOwner.thisProcess();
  private final String name = self.newLockName();
  private final String host = LockOwner.hostName().orElse("");
  private boolean released;

  private FolderLock(FolderFiles files) {
    this.files = files;
  }

  /** Another run's lock, which has not expired. */
  record Rival(String lock, long renewedMillis, String who, long secondsLeft) {}

  public static FolderLock acquire(FolderFiles files) throws IOException {
    FolderLock lock = new FolderLock(files);
    try {
      Optional<Rival> rival = lock.contend();
      if (rival.isPresent()) {
        throw new BadInputException(
            ("%s is in use by another run (%s). Wait for it to end, or choose another --out."
                    + " If that run has died, its lock expires in %s s.")
                .formatted(files.displayName(), rival.get().who, rival.get().secondsLeft));
      }
    } catch (IOException | RuntimeException refused) {
      lock.close();
      throw refused;
    }
    lock.scheduleHeartbeat();
    return lock;
  }

  /** Who would keep a run out at this moment. A folder without locks is not written to. */
  static Optional<Rival> rivalIn(FolderFiles files) throws IOException {
    if (files.list("").stream().noneMatch(FolderLock::isLock)) {
      return Optional.empty();
    }
    try (FolderLock probe = new FolderLock(files)) {
      return probe.contend();
    }
  }

  public static boolean isLock(String name) {
    return LockOwner.of(name).isPresent();
  }

  /** Fails if another run took the folder over while this one was suspended or cut off. */
  public synchronized void verify() throws IOException {
    if (!files.exists(name)) {
      throw new IOException("this run lost its lock on " + files.displayName());
    }
  }

  @Override
  public synchronized void close() throws IOException {
    if (!released) {
      released = true;
      files.delete(name);
    }
  }

  private Optional<Rival> contend() throws IOException {
    files.write(name, host);
    for (String other : files.list("")) {
      if (isLock(other) && !other.equals(name)) {
        Optional<Rival> rival = displace(other);
        if (rival.isPresent()) {
          return rival;
        }
      }
    }
    return Optional.empty();
  }

  /** Deletes a dead run's lock, or else says whose it is. */
  private Optional<Rival> displace(String other) throws IOException {
    LockOwner owner = LockOwner.of(other).orElseThrow();
    long renewed;
    try {
      renewed = files.status(other).getModificationTime();
    } catch (FileNotFoundException justReleased) {
      return Optional.empty();
    }
    long silentMillis = files.status(name).getModificationTime() - renewed;
    if (owner.isDeadTo(self) || silentMillis >= EXPIRY.toMillis()) {
      files.delete(other);
      return Optional.empty();
    }
    long secondsLeft = EXPIRY.minusMillis(Math.max(0, silentMillis)).toSeconds();
    return Optional.of(
        new Rival(other, renewed, "process " + owner.pid() + whereIs(other), secondsLeft));
  }

  private String whereIs(String lock) {
    try {
      String otherHost = files.read(lock);
      return otherHost.isEmpty() ? "" : " on " + otherHost;
    } catch (IOException beingWritten) {
      return "";
    }
  }

  private void scheduleHeartbeat() {
    CompletableFuture.delayedExecutor(HEARTBEAT.toMillis(), TimeUnit.MILLISECONDS)
        .execute(this::beat);
  }

  public synchronized void beat() {
    if (released) {
      return;
    }
    try {
      verify();
      files.write(name, host);
    } catch (IOException missed) {
      // The next beat tries again, and verify() stops the run if the lock is gone.
    }
    scheduleHeartbeat();
  }
}
