package dev.starris.jobs.schedule;

import dev.starris.jobs.store.read.RowFile;
import dev.starris.jobs.store.write.Merged;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Whatever runs tasks. No call blocks, and each task is answered once, however often it ran. */
public interface Workers {
  /** How many tasks can run at once, at this moment; 0 while there is no executor. */
  int slots();

  /** How many tasks to keep in flight for each slot: one that runs, and those that wait. */
  default int tasksPerSlot() {
    return 2;
  }

  /** Computes and stages each shard as a task of its own, which is answered as soon as it ends. */
  List<CompletableFuture<Receipt>> compute(List<Shard> shards);

  /** Checks staged files and joins them into one, ahead of the shards that wait for a slot. */
  CompletableFuture<Merged> merge(List<RowFile> staged);

  /** Asks the tasks that compute to end. Their answers may then be failures. */
  void cancel();
}
