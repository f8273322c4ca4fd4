package dev.starris.jobs.spark;

import dev.starris.jobs.schedule.TaskFailedException;
import dev.starris.jobs.schedule.Workers;
import dev.starris.jobs.store.FolderFiles;
import dev.starris.jobs.store.RowFile;
import dev.starris.jobs.study.Study;
import dev.starris.jobs.summary.FileStatistics;
import dev.starris.jobs.summary.PointStatistics;
import dev.starris.jobs.summary.PointSummary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import scala.Tuple2;

/** A started Spark, local or not, at work on one result folder. */
public final class Cluster implements AutoCloseable {
  private final JavaSparkContext spark;
  private final SharedFolder folder;

  public Cluster(SparkSettings settings, FolderFiles files) throws TaskFailedException {
    this(new Driver(settings), files);
  }

  /** On this driver's Spark, which is started if need be. Closing either of them stops it. */
  public Cluster(Driver driver, FolderFiles files) throws TaskFailedException {
    spark = driver.spark();
    folder = SharedFolder.of(spark, files);
  }

  public Workers workers(Study study) {
    return new SparkWorkers(spark, folder, study);
  }

  /** The statistics of all rows in these files, by their points' ids. */
  public Map<String, PointSummary> summarise(List<RowFile> files) throws TaskFailedException {
    return summarise(files, Map.of(), Integer.MAX_VALUE);
  }

  /** The same for these points alone, each over so many of its first realizations. */
  public Map<String, PointSummary> summariseFirst(List<RowFile> files, Map<String, Integer> limits)
      throws TaskFailedException {
    return summarise(files, limits, 0);
  }

  private Map<String, PointSummary> summarise(
      List<RowFile> files, Map<String, Integer> limits, int otherLimit) throws TaskFailedException {
    // A local, so that the task's closure does not capture this object.
    SharedFolder folder = this.folder;
    int tasks = Math.max(1, files.size());
    return call(
        "the summary failed",
        () ->
            new HashMap<>(
                spark
                    .parallelize(files, tasks)
                    .flatMapToPair(
                        file ->
                            FileStatistics.of(
                                    folder.open(), file, id -> limits.getOrDefault(id, otherLimit))
                                .entrySet()
                                .stream()
                                .map(point -> new Tuple2<>(point.getKey(), point.getValue()))
                                .iterator())
                    .reduceByKey(
                        PointStatistics::merge, Math.min(tasks, spark.defaultParallelism()))
                    .mapValues(PointStatistics::summary)
                    .collectAsMap()));
  }

  @Override
  public void close() {
    spark.stop();
  }

  /** Scala throws this checked exception without declaring it. */
  interface SparkCall<T> {
    T get() throws SparkException;
  }

  static <T> T call(String failure, SparkCall<T> call) throws TaskFailedException {
    try {
      return call.get();
    } catch (SparkException | IllegalStateException | IllegalArgumentException cause) {
      // The last two are how a Spark that lost or never found its master answers.
      throw new TaskFailedException(failure, cause);
    }
  }
}
