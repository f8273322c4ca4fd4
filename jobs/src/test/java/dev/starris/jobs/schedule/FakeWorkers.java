package dev.starris.jobs.schedule;

import dev.starris.jobs.store.FileMerger;
import dev.starris.jobs.store.RowFile;
import dev.starris.jobs.store.StagedWriter;
import dev.starris.jobs.store.TestFolder;
import dev.starris.jobs.store.TestFolder.Row;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;

/** Runs each task at once on the caller's thread, with rows that cost nothing, and with faults. */
final class FakeWorkers implements Workers, ShardRunner.RowSource<Row> {
  final List<Row> computed = new ArrayList<>();
  int slots = 2;
  int attempts = 1;
  int jobsUntilTheDiskIsFull = Integer.MAX_VALUE;
  boolean timeRunsOutAfterOneRow;
  Predicate<Row> fails = row -> false;
  int merges;

  private final TestFolder folder;

  FakeWorkers(TestFolder folder) {
    this.folder = folder;
  }

  @Override
  public int slots() {
    return slots;
  }

  @Override
  public CompletableFuture<List<Receipt>> compute(List<Shard> shards) {
    return job(
        () -> {
          List<Receipt> receipts = new ArrayList<>();
          for (Shard shard : shards) {
            try (StagedWriter<Row> writer = folder.writer()) {
              Shard timed = timeRunsOutAfterOneRow ? new Shard(shard.blocks(), 0) : shard;
              receipts.add(new ShardRunner<>(this, writer, () -> false).run(timed));
            }
          }
          return receipts;
        });
  }

  @Override
  public CompletableFuture<RowFile> merge(List<RowFile> staged) {
    merges++;
    return job(() -> new FileMerger(folder.files).merge(staged));
  }

  @Override
  public void cancel() {}

  @Override
  public Row compute(String point, int realization) {
    Row row = new Row(point, realization);
    computed.add(row);
    return row;
  }

  @Override
  public Faults faults(Row row) {
    return fails.test(row) ? Faults.failure("no luck at " + row.realization()) : Faults.NONE;
  }

  private <T> CompletableFuture<T> job(Callable<T> task) {
    try {
      if (jobsUntilTheDiskIsFull-- <= 0) {
        throw new IOException("No space left on device");
      }
      for (int lost = 1; lost < attempts; lost++) {
        task.call();
      }
      return CompletableFuture.completedFuture(task.call());
    } catch (Exception failure) {
      return CompletableFuture.failedFuture(failure);
    }
  }
}
