package dev.starris.jobs.summary;

import dev.starris.jobs.store.FolderFiles;
import dev.starris.jobs.store.RowFile;
import dev.starris.jobs.store.RowScanner;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The one pass over a folder's rows, in two steps. Each file is {@linkplain #read read} into
 * tallies. Once the tallies of a point or a block have been brought together, they are {@linkplain
 * #finish finished}. {@link LocalPass} and Spark differ only in how they bring them together, and
 * all sums are exact, so the order and the parts cannot change the result.
 */
public final class Pass implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int BLOCK_VALUES = 1 << 18;

  /** A share is in memory while it is finished, and is about this many tallies' worth of rows. */
  private static final int TALLIES_PER_SHARE = 2;

  /** Keeps a share small where the points are many and their rows few. */
  private static final int POINTS_PER_SHARE = 2000;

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
    return new FileTallies(this, new RowScanner(files, columns).open(file), filter);
  }

  /** The tally must hold all there is of each of its points and blocks. */
  public Aggregates finish(Tally tally) {
    Aggregates found = new Aggregates();
    tally.statistics().forEach((point, statistics) -> found.put(point, statistics.summary()));
    tally.pieces().stream()
        .collect(Collectors.groupingBy(piece -> piece.key()))
        .values()
        .forEach(block -> found.add(group(block.get(0).group()).compare(block)));
    return found;
  }

  /**
   * Into how many shares to {@linkplain Tally#split split} the tallies of these files and points.
   */
  public int shares(List<RowFile> files, int points) {
    long rows = files.stream().mapToLong(RowFile::rows).sum();
    return (int) (rows / TALLIES_PER_SHARE / rowsPerTally()) + points / POINTS_PER_SHARE + 1;
  }

  /** The most rows that one tally of a file stands for. */
  int rowsPerTally() {
    return 2 * blockValues;
  }

  /** Negative for a point without a pair. */
  int groupOf(String point) {
    return groupOfPoint.getOrDefault(point, -1);
  }

  PairGroup group(int number) {
    return groups.get(number);
  }
}
