package dev.starris.jobs.spark;

import dev.starris.jobs.designer.Designers;
import dev.starris.jobs.export.CsvSorter;
import dev.starris.jobs.schedule.TaskFailedException;
import dev.starris.jobs.schedule.Workers;
import dev.starris.jobs.store.files.FolderFiles;
import dev.starris.jobs.store.read.RowFile;
import dev.starris.jobs.study.Study;
import dev.starris.jobs.summary.Aggregates;
import dev.starris.jobs.summary.Pass;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;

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

  public Workers workers(Study study, Designers designers) {
    return new SparkWorkers(spark, folder, new SharedStudy(study, designers));
  }

  /** Makes a pass over these files, which hold about so many points. */
  public Aggregates aggregate(Pass pass, List<RowFile> files, int points)
      throws TaskFailedException {
    return SparkCall.make(
        "the summary failed", () -> SparkPass.run(fileTasks(), pass, files, points));
  }

  public RunningSums runningSums(FolderFiles files) {
    return new RunningSums(fileTasks(), files);
  }

  public CsvSorter sorter() {
    return new SqlSorter(fileTasks());
  }

  private FileTasks fileTasks() {
    return new FileTasks(spark, folder);
  }

  @Override
  public void close() {
    spark.stop();
  }
}
