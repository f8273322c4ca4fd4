package dev.starris.jobs.spark;

import java.io.File;
import java.net.URI;
import java.util.function.Supplier;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.deploy.SparkHadoopUtil;
import org.apache.spark.util.Utils;
import scala.Tuple2;

/**
 * All calls into Spark's private API, for which it has no public equal. If a release of Spark drops
 * one, a rougher answer from the public API takes its place.
 */
final class SparkInternals {
  private SparkInternals() {}

  /** The tasks that fit on the executors of this moment. */
  static int slots(SparkContext spark) {
    return orElse(
        () -> spark.maxNumConcurrentTasks(spark.resourceProfileManager().defaultResourceProfile()),
        () ->
            Math.max(1, spark.defaultParallelism() / spark.getConf().getInt("spark.task.cpus", 1)));
  }

  /** The Hadoop settings that Spark gives its executors, before it has started. */
  static Configuration hadoop(SparkConf conf) {
    return orElse(() -> SparkHadoopUtil.get().newConfiguration(conf), () -> plainHadoop(conf));
  }

  /** An entry of {@code --files}, as Spark understands it. */
  static URI uri(String path) {
    return orElse(() -> Utils.resolveURI(path), () -> plainUri(path));
  }

  private static Configuration plainHadoop(SparkConf conf) {
    Configuration hadoop = new Configuration();
    for (Tuple2<String, String> setting : conf.getAllWithPrefix("spark.hadoop.")) {
      hadoop.set(setting._1(), setting._2());
    }
    return hadoop;
  }

  private static URI plainUri(String path) {
    return new Path(path).toUri().isAbsolute() ? URI.create(path) : new File(path).toURI();
  }

  private static <T> T orElse(Supplier<T> exact, Supplier<T> rough) {
    try {
      return exact.get();
    } catch (LinkageError dropped) {
      return rough.get();
    }
  }
}
