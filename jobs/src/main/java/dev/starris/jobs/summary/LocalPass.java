package dev.starris.jobs.summary;

import dev.starris.jobs.store.files.FolderFiles;
import dev.starris.jobs.store.files.Parallel;
import dev.starris.jobs.store.read.RowFile;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Makes a {@link Pass} in memory, which saves a small folder the seconds that Spark needs to start.
 */
public final class LocalPass {
  private LocalPass() {}

  /** Whether the tallies of these files and so many points leave half of the heap free. */
  public static boolean fits(List<RowFile> files, int points) {
    return Pass.bytes(files, points) < Runtime.getRuntime().maxMemory() / 2;
  }

  public static Aggregates run(Pass pass, FolderFiles files, List<RowFile> rowFiles)
      throws IOException {
    Map<String, Tally> sums = new ConcurrentHashMap<>();
    Parallel.onCores(
        rowFiles,
        file -> {
          try (FileTallies tallies = pass.read(files, file)) {
            tallies.forEachRemaining(
                part -> part.forEach((key, tally) -> sums.merge(key, tally, Tally::merge)));
          }
        });
    return sums.entrySet().parallelStream()
        .collect(
            Aggregates::new,
            (found, sum) -> pass.finish(sum.getKey(), sum.getValue(), found),
            Aggregates::merge);
  }
}
