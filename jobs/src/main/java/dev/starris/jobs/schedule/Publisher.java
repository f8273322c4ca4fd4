package dev.starris.jobs.schedule;

import dev.starris.jobs.store.read.Coverage;
import dev.starris.jobs.store.read.RowFile;
import dev.starris.jobs.store.write.Merged;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;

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
  private static final int SPOILT_MERGES_TO_GIVE_UP = 20;

  /** The rows are remembered here, since a damaged file cannot tell them. */
  private record Staged(RowFile file, Coverage rows) {}

  private final StoreThreads store;
  private final Workers workers;
  private final Inbox inbox;
  private final BiConsumer<RowFile, Coverage> onDamage;
  private final List<Staged> staged = new ArrayList<>();
  private double dueSeconds = MIN_INTERVAL_SECONDS;
  private int merging;
  private int renaming;
  private int spoiltMergesInARow;

  /**
   * Starts without files.
   *
   * @param onDamage is told of each file that is dropped, with the rows that it should have held
   */
  Publisher(
      StoreThreads store, Workers workers, Inbox inbox, BiConsumer<RowFile, Coverage> onDamage) {
    this.store = store;
    this.workers = workers;
    this.inbox = inbox;
    this.onDamage = onDamage;
  }

  void add(RowFile file, Coverage rows) {
    staged.add(new Staged(file, rows));
  }

  boolean isDone() {
    return staged.isEmpty() && merging == 0 && renaming == 0;
  }

  /** Starts whatever merges are due at this age of the run. */
  void advance(double runSeconds) {
    while (isFull(staged) || staged.size() > MAX_FILES) {
      List<Staged> batch = takeBatch();
      merge(batch, isFull(batch));
    }
    if (runSeconds >= dueSeconds && !staged.isEmpty()) {
      dueSeconds = runSeconds + Math.max(MIN_INTERVAL_SECONDS, INTERVAL_PER_AGE * runSeconds);
      merge(takeBatch(), true);
    }
  }

  /** Publishes the rest; to be called again after each answer until {@link #isDone}. */
  void flush() {
    advance(0);
    if (merging == 0 && !staged.isEmpty()) {
      merge(takeBatch(), true);
    }
  }

  /** The smallest files, until they fill one: a merged file is then seldom merged again. */
  private List<Staged> takeBatch() {
    staged.sort(Comparator.comparingLong(next -> next.file().rows()));
    List<Staged> batch = new ArrayList<>();
    while (!staged.isEmpty() && batch.size() < MAX_FILES && !isFull(batch)) {
      batch.add(staged.remove(0));
    }
    return batch;
  }

  /** Even a single file goes to the workers, which check it. */
  private void merge(List<Staged> batch, boolean publish) {
    merging++;
    inbox.expect(
        workers.merge(batch.stream().map(Staged::file).toList()),
        merged -> {
          merging--;
          accept(batch, merged, publish);
        });
  }

  private void accept(List<Staged> batch, Merged merged, boolean publish) throws IOException {
    RowFile file = merged.file();
    if (file == null) {
      dropDamaged(batch, merged.damaged());
      return;
    }
    spoiltMergesInARow = 0;
    List<RowFile> superseded =
        batch.stream().map(Staged::file).filter(input -> !input.equals(file)).toList();
    if (publish) {
      renaming++;
      inbox.expectChange(
          store.publish(file),
          () -> {
            renaming--;
            discard(superseded);
          });
    } else {
      Coverage rows = new Coverage();
      batch.forEach(input -> rows.addAll(input.rows()));
      add(file, rows);
      discard(superseded);
    }
  }

  private void dropDamaged(List<Staged> batch, List<RowFile> damaged) throws IOException {
    if (++spoiltMergesInARow == SPOILT_MERGES_TO_GIVE_UP) {
      throw new IOException(
          "staged files keep turning out damaged, lately %s. Check the disk or store of the folder."
              .formatted(damaged.get(0).path()));
    }
    for (Staged input : batch) {
      if (damaged.contains(input.file())) {
        onDamage.accept(input.file(), input.rows());
      } else {
        staged.add(input);
      }
    }
    discard(damaged);
  }

  private void discard(List<RowFile> files) {
    inbox.expectChange(store.discard(files), () -> {});
  }

  private static boolean isFull(List<Staged> files) {
    return files.stream().mapToLong(next -> next.file().rows()).sum() >= FULL_ROWS
        || files.stream().mapToLong(next -> next.file().bytes()).sum() >= FULL_BYTES;
  }
}
