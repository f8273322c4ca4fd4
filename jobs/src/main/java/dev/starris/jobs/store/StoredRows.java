package dev.starris.jobs.store;

import dev.starris.datasets.BadInputException;
import dev.starris.jobs.row.Column;
import dev.starris.jobs.store.files.FolderFiles;
import dev.starris.jobs.store.files.Parallel;
import dev.starris.jobs.store.read.FileIndex;
import dev.starris.jobs.store.read.Footer;
import dev.starris.jobs.store.read.Inventory;
import dev.starris.jobs.store.read.NamedColumns;
import dev.starris.jobs.store.read.Ranges;
import dev.starris.jobs.store.read.Ranges.Range;
import dev.starris.jobs.store.read.RowCursor;
import dev.starris.jobs.store.read.RowFile;
import dev.starris.jobs.study.Point;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rows that a result folder holds, with their points. */
public final class StoredRows {
  /** What to do with a row's values. It is called from several threads. */
  public interface RowAction {
    void accept(String point, int realization, List<@Nullable Object> values);
  }

  private final FolderFiles files;
  private final Manifest manifest;
  private final Map<String, Point> points;
  private final Inventory found;
  private final FileIndex index;

  private StoredRows(FolderFiles files, Manifest manifest, Inventory found) {
    this.manifest = manifest;
    this.files = files;
    this.points = StoredStudies.points(manifest, found.coverage(), files);
    this.found = found;
    this.index = new FileIndex(files);
    if (count() == 0) {
      throw noRows(files);
    }
    points.keySet().retainAll(found.coverage().points());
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
    FolderContents contents = FolderContents.read(files).orElseThrow(() -> noRows(files));
    contents.inventory().refuseIfDamaged();
    return new StoredRows(files, contents.manifest(), contents.inventory());
  }

  /** Whether a run is at work in the folder, or was interrupted. */
  public boolean isUnfinished() throws IOException {
    return files.exists(Inventory.STAGING);
  }

  public FolderFiles files() {
    return files;
  }

  public Manifest manifest() {
    return manifest;
  }

  public List<RowFile> rowFiles() {
    return found.files();
  }

  /** The points that have rows, by their ids. */
  public Map<String, Point> points() {
    return Map.copyOf(points);
  }

  public long count() {
    return found.coverage().rows();
  }

  public Ranges realizations(Point point) {
    return found.coverage().of(point.id());
  }

  /** Those of the columns that all rows have. */
  public List<Column> present(List<Column> columns) {
    List<Footer> footers = rowFiles().stream().map(found::footer).toList();
    return columns.stream()
        .filter(column -> footers.stream().allMatch(it -> it.schema().containsField(column.name())))
        .toList();
  }

  /**
   * Hands over some columns of the rows in a window, in no particular order. It opens only the
   * files that hold such rows, so a caller can go through any number of rows in bounded memory.
   *
   * @param window the wanted realizations, by their points' ids
   */
  public void scan(Map<String, Range> window, List<String> names, RowAction action)
      throws IOException {
    NamedColumns columns = new NamedColumns(names);
    Parallel.onCores(
        index.holding(window, rowFiles()),
        file -> {
          try (RowCursor rows = columns.open(files, file)) {
            while (rows.hasNext()) {
              List<@Nullable Object> row = rows.next();
              int realization = columns.realization(row);
              Range range = window.get(columns.point(row));
              if (range != null && range.from() <= realization && realization < range.to()) {
                action.accept(columns.point(row), realization, columns.values(row));
              }
            }
          }
        });
  }

  private static boolean hasManifest(FolderFiles files) throws IOException {
    return files.hasManifest() || files.exists(Manifest.NEXT_FILE);
  }

  private static BadInputException noRows(FolderFiles files) {
    return new BadInputException(files.displayName() + " holds no rows yet: run its study first");
  }
}
