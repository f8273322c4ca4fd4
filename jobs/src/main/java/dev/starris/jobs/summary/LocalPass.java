package dev.starris.jobs.summary;

import dev.starris.jobs.store.FolderFiles;
import dev.starris.jobs.store.Parallel;
import dev.starris.jobs.store.RowFile;
import java.io.IOException;
import java.util.List;

/**
 * Makes a {@link Pass} in this process, without Spark. A temporary file takes the shuffle's place.
 */
public final class LocalPass {
  private LocalPass() {}

  /** The files hold about so many points. */
  public static Aggregates run(Pass pass, FolderFiles files, List<RowFile> rowFiles, int points)
      throws IOException {
    int shares = pass.shares(rowFiles, points);
    Aggregates found = new Aggregates();
    try (ShareFile waiting = new ShareFile()) {
      Parallel.forEach(
          rowFiles,
          file -> {
            try (FileTallies tallies = pass.read(files, file)) {
              while (tallies.hasNext()) {
                waiting.addAll(tallies.next().split(shares));
              }
            }
          });
      Parallel.forEach(
          waiting.shares(),
          share -> {
            Aggregates part = pass.finish(waiting.whole(share));
            synchronized (found) {
              found.merge(part);
            }
          });
    }
    return found;
  }
}
