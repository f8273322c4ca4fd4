package dev.starris.jobs.spark;

import dev.starris.jobs.row.Columns;
import dev.starris.jobs.row.ResultRow;
import dev.starris.jobs.schedule.Receipt;
import dev.starris.jobs.schedule.Shard;
import dev.starris.jobs.schedule.ShardRunner;
import dev.starris.jobs.schedule.StudyRows;
import dev.starris.jobs.schedule.Workers;
import dev.starris.jobs.store.FileMerger;
import dev.starris.jobs.store.RowFile;
import dev.starris.jobs.store.RowWriting;
import dev.starris.jobs.store.StagedWriter;
import dev.starris.jobs.study.Study;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/** Runs each request as a Spark job. Only shards go out, and only receipts come back. */
final class SparkWorkers implements Workers {
  private static final String COMPUTING = "starris-compute";
  private static final String MERGING = "starris-merge";

  private final JavaSparkContext spark;
  private final SharedFolder folder;
  private final Broadcast<SharedStudy> study;
  private final int coresPerTask;

  SparkWorkers(JavaSparkContext spark, SharedFolder folder, Study study) {
    this.spark = spark;
    this.folder = folder;
    this.study = spark.broadcast(new SharedStudy(study));
    this.coresPerTask = (int) Math.ceil(spark.getConf().getDouble("spark.task.cpus", 1));
  }

  @Override
  public int slots() {
    // A stopped Spark would throw here. The next job fails with the reason instead.
    return spark.sc().isStopped() ? 0 : spark.defaultParallelism() / coresPerTask;
  }

  @Override
  public CompletableFuture<List<Receipt>> compute(List<Shard> shards) {
    // Locals, so that the task's closure does not capture this object.
    SharedFolder folder = this.folder;
    Broadcast<SharedStudy> study = this.study;
    return submit(
        COMPUTING,
        () ->
            spark
                .parallelize(shards, shards.size())
                .map(shard -> computeOnExecutor(shard, study.value(), folder))
                .collect());
  }

  @Override
  public CompletableFuture<RowFile> merge(List<RowFile> staged) {
    SharedFolder folder = this.folder;
    List<List<RowFile>> oneTask = List.of(new ArrayList<>(staged));
    return submit(
        MERGING,
        () ->
            spark
                .parallelize(oneTask, 1)
                .map(files -> new FileMerger(folder.open()).merge(files))
                .collect()
                .get(0));
  }

  @Override
  public void cancel() {
    spark.cancelJobGroup(COMPUTING);
  }

  private static Receipt computeOnExecutor(Shard shard, SharedStudy shared, SharedFolder folder)
      throws IOException {
    Study study = shared.get(folder.hadoop().value().value());
    RowWriting columns = new RowWriting(Columns.all(study.storesDesigns()));
    try (StagedWriter<ResultRow> writer = new StagedWriter<>(folder.open(), columns)) {
      return new ShardRunner<>(new StudyRows(study), writer, TaskContext.get()::isInterrupted)
          .run(shard);
    }
  }

  /** Spark's Java API has no callbacks, so each job in flight has a thread that waits for it. */
  private <T> CompletableFuture<T> submit(String group, Supplier<T> job) {
    return CompletableFuture.supplyAsync(
        () -> {
          spark.setJobGroup(group, group, /* interruptOnCancel= */ false);
          return job.get();
        },
        waiting -> {
          Thread thread = new Thread(waiting, group);
          thread.setDaemon(true);
          thread.start();
        });
  }
}
