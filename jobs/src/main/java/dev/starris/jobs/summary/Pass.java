package dev.starris.jobs.summary;

import dev.starris.jobs.store.files.FolderFiles;
import dev.starris.jobs.store.read.RowCursor;
import dev.starris.jobs.store.read.RowFile;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;

/**
 * The one pass over a folder's rows. Each file is {@linkplain #read read} into tallies, those of
 * one key are merged, and each sum is {@linkplain #finish finished}. Spark merges them with its
 * {@code reduceByKey}, and {@link LocalPass} in a map. All sums are exact, so the order and the
 * parts cannot change the result.
 */
public final class Pass implements Serializable {
  private static final long serialVersionUID = 1;

  /** Small, since Spark looks at its memory only after every 32 tallies. */
  private static final int BLOCK_VALUES = 1 << 15;

  /** Chooses the rows that count. */
  public interface RowFilter {
    boolean accepts(String point, int realization);
  }

  private final ArrayList<PairGroup> groups;
  private final HashMap<String, Integer> groupOfPoint = new HashMap<>();
  private final int blockValues;
  private final ArrayList<String> columns = new ArrayList<>(FileTallies.COLUMNS);

  /** A pass that summarises every point, and compares these pairs. */
  public Pass(Collection<PointPair> pairs) {
    this(pairs, BLOCK_VALUES);
  }

  /** The size of a block, in values, sets how much is in memory at a time. */
  public Pass(Collection<PointPair> pairs, int blockValues) {
    this.blockValues = blockValues;
    groups = new ArrayList<>(PairGroup.of(pairs, blockValues));
    for (int group = 0; group < groups.size(); group++) {
      for (String point : groups.get(group).points()) {
        groupOfPoint.put(point, group);
      }
    }
  }

  /** This pass, which now also sums up times, extra numbers and traces. That slows it down. */
  public Pass withWork() {
    columns.addAll(WorkStatistics.COLUMNS);
    return this;
  }

  public FileTallies read(FolderFiles files, RowFile file) throws IOException {
    return read(files, file, (point, realization) -> true);
  }

  public FileTallies read(FolderFiles files, RowFile file, RowFilter filter) throws IOException {
    return new FileTallies(this, new RowCursor(files, file, columns), filter);
  }

  /** Adds what a tally shows to the findings. It must hold all the rows of its key. */
  public void finish(String key, Tally tally, Aggregates found) {
    if (tally instanceof PairedValues block) {
      found.add(group(block.group()).compare(block));
    } else {
      found.put(key, ((PointStatistics) tally).summary());
    }
  }

  /** About how much memory the merged tallies of these files and so many points take. */
  public static long bytes(List<RowFile> files, int points) {
    long rows = files.stream().mapToLong(RowFile::rows).sum();
    return rows * PairedValues.BYTES_PER_VALUE + PointStatistics.bytes(rows, points);
  }

  /** The most rows of a file that are tallied at a time. */
  int rowsPerPart() {
    return 16 * blockValues;
  }

  /** Negative for a point without a pair. */
  int groupOf(String point) {
    return groupOfPoint.getOrDefault(point, -1);
  }

  int groups() {
    return groups.size();
  }

  PairGroup group(int number) {
    return groups.get(number);
  }
}
