package dev.starris.jobs.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.util.ShutdownHookManager;

/** Turns Ctrl-C and SIGTERM into a request to stop, and gives the run time to follow it. */
final class StopSignal implements AutoCloseable {
  /** Spark stops itself and Hadoop closes its file systems in hooks of lower priority. */
  private static final int PRIORITY = 100;

  private static final long PATIENCE_SECONDS = 20;

  private final CountDownLatch runEnded = new CountDownLatch(1);
  private final Runnable hook = this::askAndWait;
  private final Runnable announcement;
  private volatile boolean asked;

  /** Listens until it is closed. The announcement is made at once when the signal comes. */
  StopSignal(Runnable announcement) {
    this.announcement = announcement;
    ShutdownHookManager.get()
        .addShutdownHook(hook, PRIORITY, 2 * PATIENCE_SECONDS, TimeUnit.SECONDS);
  }

  boolean isAsked() {
    return asked;
  }

  @Override
  public void close() {
    runEnded.countDown();
    if (!ShutdownHookManager.get().isShutdownInProgress()) {
      ShutdownHookManager.get().removeShutdownHook(hook);
    }
  }

  private void askAndWait() {
    asked = true;
    announcement.run();
    try {
      // Giving up is safe: the folder survives a kill at any moment.
      runEnded.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException hurried) {
      Thread.currentThread().interrupt();
    }
  }
}
