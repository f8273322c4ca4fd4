package dev.starris.jobs.spark;

import dev.starris.jobs.row.Columns;
import dev.starris.jobs.row.ResultRow;
import dev.starris.jobs.schedule.Receipt;
import dev.starris.jobs.schedule.Shard;
import dev.starris.jobs.schedule.ShardRunner;
import dev.starris.jobs.schedule.StudyRows;
import dev.starris.jobs.schedule.Workers;
import dev.starris.jobs.store.read.RowFile;
import dev.starris.jobs.store.write.FileMerger;
import dev.starris.jobs.store.write.Merged;
import dev.starris.jobs.store.write.RowWriting;
import dev.starris.jobs.store.write.StagedWriter;
import dev.starris.jobs.study.Study;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkContext;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import scala.Function2;
import scala.collection.Iterator;
import scala.reflect.ClassTag$;
import scala.runtime.AbstractFunction2;
import scala.runtime.BoxedUnit;

/** Runs each request as a Spark job. Only shards go out, and only receipts come back. */
final class SparkWorkers implements Workers {
  static final String COMPUTING = "starris-compute";
  private static final String MERGING = "starris-merge";

  private final JavaSparkContext spark;
  private final SharedFolder folder;
  private final Broadcast<SharedStudy> study;
  private final int tasksPerSlot;

  SparkWorkers(JavaSparkContext spark, SharedFolder folder, SharedStudy study) {
    this.spark = spark;
    this.folder = folder;
    this.study = spark.broadcast(study);
    this.tasksPerSlot = SparkSettings.tasksPerSlot(spark.getConf());
  }

  @Override
  public int slots() {
    SparkContext context = spark.sc();
    // A stopped Spark would throw here. The next job fails with the reason instead.
    return context.isStopped() ? 0 : SparkInternals.slots(context);
  }

  @Override
  public int tasksPerSlot() {
    return tasksPerSlot;
  }

  @Override
  public List<CompletableFuture<Receipt>> compute(List<Shard> shards) {
    // Locals, so that the task's closure does not capture this object.
    SharedFolder folder = this.folder;
    Broadcast<SharedStudy> study = this.study;
    return eachOnItsOwn(
        COMPUTING, shards, shard -> computeOnExecutor(shard, study.value(), folder));
  }

  /** One job with a task for each input. Spark passes on only the first attempt that succeeds. */
  @SuppressWarnings("FutureReturnValueIgnored") // The job's failure goes to its tasks' answers.
  <T, R> List<CompletableFuture<R>> eachOnItsOwn(
      String group, List<T> inputs, Function<T, R> task) {
    List<CompletableFuture<R>> answers =
        Stream.generate(CompletableFuture<R>::new).limit(inputs.size()).toList();
    Function2<Object, R, BoxedUnit> answer =
        (index, result) -> {
          answers.get((Integer) index).complete(result);
          return BoxedUnit.UNIT;
        };
    submit(
            group,
            () ->
                spark
                    .sc()
                    .runJob(
                        spark.parallelize(inputs, inputs.size()).rdd(),
                        new OnOnlyElement<>(task),
                        answer,
                        ClassTag$.MODULE$.<R>apply(Object.class)))
        .exceptionally(
            failure -> {
              answers.forEach(waiting -> waiting.completeExceptionally(failure));
              return null;
            });
    return answers;
  }

  @Override
  public CompletableFuture<Merged> merge(List<RowFile> staged) {
    SharedFolder folder = this.folder;
    List<List<RowFile>> oneTask = List.of(new ArrayList<>(staged));
    return eachOnItsOwn(MERGING, oneTask, files -> new FileMerger(folder.open()).merge(files))
        .get(0);
  }

  @Override
  public void cancel() {
    spark.cancelJobGroup(COMPUTING);
  }

  private static Receipt computeOnExecutor(Shard shard, SharedStudy shared, SharedFolder folder)
      throws IOException {
    Configuration hadoop = folder.hadoop().value().value();
    Study study = shared.get(hadoop);
    StudyRows rows = new StudyRows(study, shared.designers(hadoop));
    RowWriting columns = new RowWriting(Columns.all(study.storesDesigns()));
    try (StagedWriter<ResultRow> writer = new StagedWriter<>(folder.open(), columns)) {
      return new ShardRunner<>(rows, writer, TaskContext.get()::isInterrupted).run(shard);
    }
  }

  /** Spark's Java API has no callbacks, so each job in flight has a thread that waits for it. */
  private CompletableFuture<Void> submit(String group, Runnable job) {
    return CompletableFuture.runAsync(
        () -> {
          spark.setJobGroup(group, group, /* interruptOnCancel= */ false);
          if (group.equals(COMPUTING)) {
            // Merges stay in the default pool, which has fewer tasks and so gets the next free
            // slot.
            spark.setLocalProperty("spark.scheduler.pool", COMPUTING);
          }
          job.run();
        },
        waiting -> {
          Thread thread = new Thread(waiting, group);
          thread.setDaemon(true);
          thread.start();
        });
  }

  /** A class, since for a lambda Spark would parse the bytecode around it again in every job. */
  private static final class OnOnlyElement<T, R>
      extends AbstractFunction2<TaskContext, Iterator<T>, R> implements Serializable {
    private static final long serialVersionUID = 1;

    private final Function<T, R> task;

    OnOnlyElement(Function<T, R> task) {
      this.task = task;
    }

    @Override
    public R apply(TaskContext context, Iterator<T> partition) {
      try {
        return task.call(partition.next());
      } catch (Exception failure) {
        // Unwrapped, as Scala would throw it.
        return ExceptionUtils.rethrow(failure);
      }
    }
  }
}
