package dev.starris.jobs.spark;

import dev.starris.jobs.schedule.TaskFailedException;
import org.apache.spark.SparkException;

/** A call into Spark, which throws this checked exception without declaring it. */
interface SparkCall<T> {
  T get() throws SparkException;

  /** Makes the call. The text says what went wrong, should it fail. */
  static <T> T make(String failure, SparkCall<T> call) throws TaskFailedException {
    try {
      return call.get();
    } catch (SparkException | IllegalStateException | IllegalArgumentException cause) {
      // The last two are how a Spark that lost or never found its master answers.
      throw new TaskFailedException(failure, cause);
    }
  }
}
