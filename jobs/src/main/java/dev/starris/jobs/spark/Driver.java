package dev.starris.jobs.spark;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ByteSource;
import dev.starris.jobs.schedule.TaskFailedException;
import java.util.function.Function;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** This process as Spark's driver. It starts Spark once, and tells the cluster how it ended. */
public final class Driver implements AutoCloseable {
  /** Spark sets 300 MB of a heap aside, and wants half as much again. */
  private static final long LEAST_HEAP_MB = 450;

  private final SparkSettings settings;
  private @Nullable JavaSparkContext spark;
  private boolean succeeded;

  public Driver(SparkSettings settings) {
    this.settings = settings;
  }

  /**
   * YARN fails an application that has not started Spark within 100 seconds, or that ends without
   * it. Any other run can check its input first, and so refuse it sooner.
   */
  public void startIfSubmitted() throws TaskFailedException {
    if (settings.isSubmittedToCluster()) {
      spark();
    }
  }

  /** Finds URLs, files on this disk, and the files that were sent with {@code --files}. */
  public Function<String, ByteSource> files() {
    return new SentFiles(settings.conf(), settings.hadoop())::onDriver;
  }

  /** Without this call, closing reports a failure. */
  public void succeed() {
    succeeded = true;
  }

  JavaSparkContext spark() throws TaskFailedException {
    if (spark == null) {
      checkHeap();
      spark =
          SparkCall.make(
              "Spark did not start; check its master and settings",
              () -> new JavaSparkContext(settings.conf()));
    }
    return spark;
  }

  @Override
  public void close() {
    if (spark != null) {
      spark.sc().stop(succeeded ? 0 : 1);
    }
  }

  private static void checkHeap() {
    long heapMb = Runtime.getRuntime().maxMemory() >> 20;
    if (heapMb < LEAST_HEAP_MB) {
      throw new BadInputException(
          ("Java's heap has room for %s MB, and Spark needs %s MB. Raise it with"
                  + " STARRIS_JAVA_OPTS=-Xmx1g, or with --driver-memory 1g under spark-submit.")
              .formatted(heapMb, LEAST_HEAP_MB));
    }
  }
}
