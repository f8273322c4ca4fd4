package dev.starris.jobs.schedule;

import dev.starris.jobs.store.TestFolder;
import dev.starris.jobs.store.TestFolder.Row;
import dev.starris.jobs.store.read.RowFile;
import dev.starris.jobs.store.write.FileMerger;
import dev.starris.jobs.store.write.Merged;
import dev.starris.jobs.store.write.StagedWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Runs each task at once on the caller's thread, with rows that cost nothing, and with faults. */
final class FakeWorkers implements Workers, ShardRunner.RowSource<Row> {
  final List<Row> computed = new ArrayList<>();
  int slots = 2;
  int attempts = 1;
  int jobsUntilTheDiskIsFull = Integer.MAX_VALUE;
  boolean timeRunsOutAfterOneRow;
  Predicate<Row> fails = row -> false;
  UnaryOperator<CompletableFuture<Receipt>> answer = UnaryOperator.identity();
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
  public List<CompletableFuture<Receipt>> compute(List<Shard> shards) {
    return shards.stream().map(shard -> answer.apply(job(() -> stage(shard)))).toList();
  }

  private Receipt stage(Shard shard) throws IOException {
    try (StagedWriter<Row> writer = folder.writer()) {
      // Not the shard's own limit, which a pause of this JVM could exceed.
      Shard timed = new Shard(shard.stretches(), timeRunsOutAfterOneRow ? 0 : 3600);
      return new ShardRunner<>(this, writer, () -> false).run(timed);
    }
  }

  @Override
  public CompletableFuture<Merged> merge(List<RowFile> staged) {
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
