package dev.starris.jobs.spark;

import dev.starris.jobs.store.files.FolderFiles;
import dev.starris.jobs.store.read.FileIndex;
import dev.starris.jobs.store.read.Ranges.Range;
import dev.starris.jobs.store.read.RowFile;
import dev.starris.jobs.summary.Pass;
import dev.starris.jobs.summary.PointSummary;
import dev.starris.jobs.summary.Tally;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;

/**
 * The statistics of points' first realizations, for the checks of a stop rule. Each check adds the
 * rows since the last one. The sums stay in the output of Spark's shuffle, so the driver holds
 * none, and Spark makes them again from the files if an executor is lost.
 */
public final class RunningSums {
  private final FileTasks tasks;
  private final FileIndex index;
  private final HashMap<String, Integer> summed = new HashMap<>();
  private @Nullable JavaPairRDD<String, Tally> sums;

  RunningSums(FileTasks tasks, FolderFiles files) {
    this.tasks = tasks;
    this.index = new FileIndex(files);
  }

  /**
   * Summarises each of these points over so many of its first realizations, all of which the files
   * must hold. A point's limit never falls, and a point that is left out once is forgotten.
   */
  public Map<String, PointSummary> upTo(Map<String, Integer> limits, List<RowFile> files)
      throws IOException {
    HashMap<String, Integer> from = new HashMap<>(summed);
    HashMap<String, Integer> to = new HashMap<>(limits);
    Map<String, Range> window = new HashMap<>();
    to.forEach((point, limit) -> window.put(point, new Range(from.getOrDefault(point, 0), limit)));
    List<RowFile> fresh = index.holding(window, files);
    summed.clear();
    summed.putAll(to);
    return SparkCall.make("a check of stop.interval failed", () -> add(fresh, from, to));
  }

  private Map<String, PointSummary> add(
      List<RowFile> files, Map<String, Integer> from, Map<String, Integer> to) {
    Pass pass = new Pass(List.of());
    JavaRDD<Map<String, Tally>> tallies =
        tasks.read(
            files,
            (folder, file) ->
                pass.read(
                    folder,
                    file,
                    (point, realization) ->
                        from.getOrDefault(point, 0) <= realization
                            && realization < to.getOrDefault(point, 0)));
    JavaPairRDD<String, Tally> parts = SparkPass.byKey(tallies);
    if (sums != null) {
      parts = parts.union(sums.filter(point -> to.containsKey(point._1())));
    }
    sums = parts.reduceByKey(Tally::merge, SparkPass.partitions(files, to.size()));
    return SparkPass.finish(pass, sums).points();
  }
}
