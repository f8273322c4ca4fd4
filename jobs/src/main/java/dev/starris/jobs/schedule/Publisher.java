package dev.starris.jobs.schedule;

import dev.starris.jobs.store.ResultFolder;
import dev.starris.jobs.store.RowFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Turns many staged files into few published ones. Rows are published when they fill a large file,
 * and otherwise at ever longer intervals, so that a day's run makes some dozens of files. In
 * between, staged files are merged among themselves whenever they grow many.
 */
final class Publisher {
  static final int MAX_FILES = 128;
  private static final long FULL_ROWS = 2_000_000;
  private static final long FULL_BYTES = 128L << 20;
  private static final double MIN_INTERVAL_SECONDS = 30;
  private static final double INTERVAL_PER_AGE = 0.25;

  private final ResultFolder folder;
  private final Workers workers;
  private final Inbox inbox;
  private final List<RowFile> staged;
  private double dueSeconds = MIN_INTERVAL_SECONDS;
  private int merging;

  Publisher(ResultFolder folder, Workers workers, Inbox inbox) {
    this.folder = folder;
    this.workers = workers;
    this.inbox = inbox;
    this.staged = new ArrayList<>(folder.found().staged());
  }

  void add(RowFile file) {
    staged.add(file);
  }

  boolean isDone() {
    return staged.isEmpty() && merging == 0;
  }

  /** Starts whatever merges are due at this age of the run. */
  void advance(double runSeconds) throws IOException {
    while (isFull(staged) || staged.size() > MAX_FILES) {
      List<RowFile> batch = takeBatch();
      merge(batch, isFull(batch));
    }
    if (runSeconds >= dueSeconds && !staged.isEmpty()) {
      dueSeconds = runSeconds + Math.max(MIN_INTERVAL_SECONDS, INTERVAL_PER_AGE * runSeconds);
      merge(takeBatch(), true);
    }
  }

  /** Publishes the rest; to be called again after each answer until {@link #isDone}. */
  void flush() throws IOException {
    advance(0);
    while (merging == 0 && !staged.isEmpty()) {
      merge(takeBatch(), true);
    }
  }

  /** The smallest files, until they fill one: a merged file is then seldom merged again. */
  private List<RowFile> takeBatch() {
    staged.sort(Comparator.comparingLong(RowFile::rows));
    List<RowFile> batch = new ArrayList<>();
    while (!staged.isEmpty() && batch.size() < MAX_FILES && !isFull(batch)) {
      batch.add(staged.remove(0));
    }
    return batch;
  }

  private void merge(List<RowFile> batch, boolean publish) throws IOException {
    if (batch.size() == 1) {
      folder.publish(batch.get(0));
      return;
    }
    merging++;
    inbox.expect(
        workers.merge(batch),
        merged -> {
          merging--;
          if (publish) {
            folder.publish(merged);
          } else {
            staged.add(merged);
          }
          folder.discard(batch);
        });
  }

  private static boolean isFull(List<RowFile> files) {
    return files.stream().mapToLong(RowFile::rows).sum() >= FULL_ROWS
        || files.stream().mapToLong(RowFile::bytes).sum() >= FULL_BYTES;
  }
}
