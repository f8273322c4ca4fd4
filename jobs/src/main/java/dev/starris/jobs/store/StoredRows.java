package dev.starris.jobs.store;

import dev.starris.datasets.BadInputException;
import dev.starris.jobs.row.RowStatus;
import dev.starris.jobs.store.Ranges.Range;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.value.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.parquet.ParquetRuntimeException;
import org.jspecify.annotations.Nullable;

/** A folder's rows, for reading in this process on all its cores. */
public final class StoredRows {
  /** What to do with a file. It is called from several threads. */
  public interface FileAction {
    void accept(RowFile file) throws IOException;
  }

  /** What to do with a row's values. It is called from several threads. */
  public interface RowAction {
    void accept(String point, int realization, List<@Nullable Object> values);
  }

  private final FolderFiles files;
  private final Manifest manifest;
  private final Map<String, Point> points;
  private final List<Footer> footers = new ArrayList<>();
  private final Coverage coverage = new Coverage();

  /** The rows in these files of the folder. */
  public StoredRows(FolderFiles files, Manifest manifest, List<RowFile> rowFiles)
      throws IOException {
    this.files = files;
    this.manifest = manifest;
    this.points = StoredStudies.points(manifest);
    for (RowFile file : rowFiles) {
      Footer footer = Footer.read(files, file.path());
      footers.add(footer);
      coverage.addAll(footer.coverage());
    }
    if (!points.keySet().containsAll(coverage.points())) {
      throw new BadInputException(
          files.displayName()
              + " holds rows of a study that its manifest does not list. Move the files that came"
              + " from another folder out of results/.");
    }
    points.keySet().retainAll(coverage.points());
  }

  /**
   * All rows of a result folder, with those that an interrupted run has not published.
   *
   * @throws BadInputException if it is none, or has no rows
   */
  public static StoredRows of(FolderFiles files) throws IOException {
    if (!files.exists("") || !files.status("").isDirectory() || !hasManifest(files)) {
      throw new BadInputException(
          files.displayName() + " is not a result folder: name the folder that run had as --out");
    }
    Optional<FolderContents> read = FolderContents.read(files);
    read.ifPresent(found -> found.inventory().refuseIfDamaged());
    FolderContents contents =
        read.filter(found -> found.inventory().coverage().rows() > 0)
            .orElseThrow(
                () ->
                    new BadInputException(
                        files.displayName() + " holds no rows yet: run its study first"));
    Inventory found = contents.inventory();
    return new StoredRows(files, contents.manifest(), found.files());
  }

  private static boolean hasManifest(FolderFiles files) throws IOException {
    return files.hasManifest() || files.exists(Manifest.NEXT_FILE);
  }

  /** Whether a run is at work here, or was interrupted. */
  public boolean isUnfinished() throws IOException {
    return files.exists(Inventory.STAGING);
  }

  public FolderFiles files() {
    return files;
  }

  public Manifest manifest() {
    return manifest;
  }

  /** The points that have rows, by their ids. */
  public Map<String, Point> points() {
    return Map.copyOf(points);
  }

  public long count() {
    return coverage.rows();
  }

  public Ranges realizations(Point point) {
    return coverage.of(point.id());
  }

  /** Whether the rows have this column. */
  public boolean has(String column) {
    return footers.stream().allMatch(footer -> footer.schema().containsField(column));
  }

  public void forEachFile(FileAction action) throws IOException {
    inParallel(footers, action);
  }

  /**
   * Hands over some columns of the rows in a window, in no particular order. It opens only the
   * files that hold such rows, so a caller can go through any number of rows in bounded memory.
   *
   * @param window the wanted realizations, by their points' ids
   */
  public void scan(Map<String, Range> window, List<String> columns, RowAction action)
      throws IOException {
    Map<String, Range> ranges = new HashMap<>(window);
    Coverage wanted = new Coverage();
    window.forEach((point, range) -> wanted.add(point, Ranges.of(range.from(), range.to())));
    int status = columns.indexOf("status");
    List<String> read = new ArrayList<>(columns);
    read.addAll(List.of("point_id", "realization"));
    if (status >= 0 && !read.contains("message")) {
      read.add("message");
    }
    int message = read.indexOf("message");
    Consumer<List<@Nullable Object>> filter =
        row -> {
          String point = (String) Objects.requireNonNull(row.get(columns.size()));
          int realization = ((Long) Objects.requireNonNull(row.get(columns.size() + 1))).intValue();
          Range range = ranges.get(point);
          if (range != null && range.from() <= realization && realization < range.to()) {
            if (status >= 0) {
              row.set(status, Words.name(RowStatus.ofStored(row.get(status), row.get(message))));
            }
            action.accept(point, realization, row);
          }
        };
    boolean nested = columns.stream().anyMatch(this::isNested);
    inParallel(
        footers.stream().filter(footer -> wanted.overlaps(footer.coverage())).toList(),
        nested
            ? file -> new NestedScanner(files, read).scan(file, filter)
            : file -> new RowScanner(files, read).scan(file, filter));
  }

  private boolean isNested(String column) {
    return footers.stream()
        .map(Footer::schema)
        .anyMatch(schema -> schema.containsField(column) && !schema.getType(column).isPrimitive());
  }

  private static void inParallel(List<Footer> footers, FileAction action) throws IOException {
    try {
      footers.parallelStream()
          .forEach(
              footer -> {
                try {
                  action.accept(footer.file());
                } catch (IOException failure) {
                  throw new UncheckedIOException(failure);
                } catch (ParquetRuntimeException damaged) {
                  throw footer.file().damaged(damaged);
                }
              });
    } catch (UncheckedIOException failure) {
      throw new IOException(failure.getMessage(), failure);
    }
  }
}
