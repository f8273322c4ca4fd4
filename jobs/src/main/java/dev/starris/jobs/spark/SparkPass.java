package dev.starris.jobs.spark;

import dev.starris.jobs.store.read.RowFile;
import dev.starris.jobs.summary.Aggregates;
import dev.starris.jobs.summary.Pass;
import dev.starris.jobs.summary.Tally;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/** The steps of a {@link Pass} on Spark. Only finished results reach the driver. */
final class SparkPass {
  /** Spark spills a larger partition to disk, but that takes time. */
  private static final long PARTITION_BYTES = 16L << 20;

  private SparkPass() {}

  static Aggregates run(FileTasks tasks, Pass pass, List<RowFile> files, int points) {
    JavaRDD<Map<String, Tally>> read = tasks.read(files, (folder, file) -> pass.read(folder, file));
    return finish(pass, byKey(read).reduceByKey(Tally::merge, partitions(files, points)));
  }

  static JavaPairRDD<String, Tally> byKey(JavaRDD<Map<String, Tally>> tallies) {
    return tallies.flatMapToPair(
        part ->
            part.entrySet().stream()
                .map(it -> new Tuple2<>(it.getKey(), it.getValue()))
                .iterator());
  }

  static int partitions(List<RowFile> files, int points) {
    return Math.toIntExact(Pass.bytes(files, points) / PARTITION_BYTES + 1);
  }

  static Aggregates finish(Pass pass, JavaPairRDD<String, Tally> sums) {
    return sums.mapPartitions(part -> List.of(finish(pass, part)).iterator())
        .reduce(Aggregates::merge);
  }

  private static Aggregates finish(Pass pass, Iterator<Tuple2<String, Tally>> sums) {
    Aggregates found = new Aggregates();
    sums.forEachRemaining(sum -> pass.finish(sum._1(), sum._2(), found));
    return found;
  }
}
