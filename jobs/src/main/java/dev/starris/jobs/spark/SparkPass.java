package dev.starris.jobs.spark;

import dev.starris.jobs.store.RowFile;
import dev.starris.jobs.summary.Aggregates;
import dev.starris.jobs.summary.Pass;
import dev.starris.jobs.summary.Tally;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;

/** Makes a {@link Pass} as one Spark job with one shuffle. Only results reach the driver. */
final class SparkPass {
  private SparkPass() {}

  static Aggregates run(FileTasks tasks, Pass pass, List<RowFile> files, int points) {
    int shares = pass.shares(files, points);
    JavaRDD<Tally> tallies = tasks.read(files, (folder, file) -> pass.read(folder, file));
    return tallies
        .flatMapToPair(tally -> FileTasks.tuples(tally.split(shares)))
        .partitionBy(new HashPartitioner(shares))
        .values()
        .mapPartitions(parts -> List.of(finish(pass, parts)).iterator())
        .reduce(Aggregates::merge);
  }

  private static Aggregates finish(Pass pass, Iterator<Tally> parts) {
    Tally share = new Tally();
    parts.forEachRemaining(share::addAll);
    return pass.finish(share);
  }
}
