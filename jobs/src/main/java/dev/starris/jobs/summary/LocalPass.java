package dev.starris.jobs.summary;

import dev.starris.jobs.store.FolderFiles;
import dev.starris.jobs.store.Parallel;
import dev.starris.jobs.store.RowFile;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** Makes a {@link Pass} in this process, without Spark. The values to pair wait on the disk. */
public final class LocalPass {
  private LocalPass() {}

  public static Aggregates run(Pass pass, FolderFiles files, List<RowFile> rowFiles)
      throws IOException {
    Map<String, PointStatistics> byPoint = new ConcurrentHashMap<>();
    Aggregates found = new Aggregates();
    try (PieceFile waiting = new PieceFile()) {
      Parallel.forEach(
          rowFiles,
          file -> {
            try (FileTallies tallies = pass.read(files, file)) {
              while (tallies.hasNext()) {
                keep(tallies.next(), byPoint, waiting);
              }
            }
          });
      Parallel.forEach(
          List.copyOf(byPoint.keySet()),
          point -> {
            Tally whole = new Tally();
            whole.statistics().put(point, Objects.requireNonNull(byPoint.remove(point)));
            add(pass.finish(whole), found);
          });
      Parallel.forEach(
          waiting.blocks(),
          block -> {
            Tally whole = new Tally();
            whole.pieces().addAll(waiting.piecesOf(block));
            add(pass.finish(whole), found);
          });
    }
    return found;
  }

  private static void keep(Tally tally, Map<String, PointStatistics> byPoint, PieceFile waiting)
      throws IOException {
    tally.statistics().forEach((point, part) -> byPoint.merge(point, part, PointStatistics::merge));
    for (BlockPiece piece : tally.pieces()) {
      waiting.add(piece);
    }
  }

  private static void add(Aggregates part, Aggregates found) {
    synchronized (found) {
      found.merge(part);
    }
  }
}
