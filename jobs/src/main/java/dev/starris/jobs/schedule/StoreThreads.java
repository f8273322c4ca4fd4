package dev.starris.jobs.schedule;

import dev.starris.jobs.store.ResultFolder;
import dev.starris.jobs.store.read.RowFile;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * Changes the folder on threads of its own, so that the scheduler never waits for a slow store.
 * Renames have separate threads, since deletions are a hundred times as many and can wait.
 */
final class StoreThreads {
  private interface Change {
    void make() throws IOException;
  }

  private final ResultFolder folder;
  private final Executor renaming = threads(8, "starris-publish");
  private final Executor deleting = threads(32, "starris-delete");
  private final Set<CompletableFuture<Void>> underWay = ConcurrentHashMap.newKeySet();
  private volatile boolean abandoned;

  StoreThreads(ResultFolder folder) {
    this.folder = folder;
  }

  CompletableFuture<Void> publish(RowFile staged) {
    return start(renaming, () -> folder.publish(staged));
  }

  CompletableFuture<Void> discard(List<RowFile> superseded) {
    return start(deleting, () -> folder.discard(superseded, () -> abandoned));
  }

  /** Removes the staging area as a whole, which is faster than the deletions that still wait. */
  CompletableFuture<Void> removeStaging() {
    abandon();
    return start(deleting, folder::removeStaging);
  }

  /** Returns once every change has been made or has failed. */
  void await() {
    underWay.forEach(change -> change.exceptionally(failure -> null).join());
    underWay.clear();
  }

  /** Drops the changes that have not begun, and waits for the others. */
  void abandon() {
    abandoned = true;
    await();
    abandoned = false;
  }

  private CompletableFuture<Void> start(Executor threads, Change change) {
    underWay.removeIf(CompletableFuture::isDone);
    CompletableFuture<Void> made = CompletableFuture.runAsync(() -> make(change), threads);
    underWay.add(made);
    return made;
  }

  private void make(Change change) {
    try {
      if (!abandoned) {
        change.make();
      }
    } catch (IOException failure) {
      throw new CompletionException(failure);
    }
  }

  /** Idle threads end by themselves, so there is nothing to shut down. */
  private static Executor threads(int count, String name) {
    ThreadPoolExecutor pool =
        new ThreadPoolExecutor(
            count,
            count,
            5,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            work -> {
              Thread thread = new Thread(work, name);
              thread.setDaemon(true);
              return thread;
            });
    pool.allowCoreThreadTimeOut(true);
    return pool;
  }
}
