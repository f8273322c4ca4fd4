package dev.starris.jobs.schedule;

import dev.starris.jobs.store.RowFile;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Whatever runs tasks. No call blocks, and each task is answered once, however often it ran. */
public interface Workers {
  /** How many tasks can run at once, at this moment. */
  int slots();

  /** Computes and stages each shard as a task of its own. */
  CompletableFuture<List<Receipt>> compute(List<Shard> shards);

  /** Joins staged files into a new staged file. */
  CompletableFuture<RowFile> merge(List<RowFile> staged);

  /** Asks the tasks that compute to end. Their answers may then be failures. */
  void cancel();
}
