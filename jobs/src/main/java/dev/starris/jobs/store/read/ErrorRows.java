package dev.starris.jobs.store.read;

import dev.starris.datasets.BadInputException;
import dev.starris.jobs.row.RowStatus;
import dev.starris.jobs.store.files.FolderFiles;
import dev.starris.jobs.store.read.Ranges.Range;
import dev.starris.jobs.study.value.Words;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.parquet.ParquetRuntimeException;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.jspecify.annotations.Nullable;

/** Finds the stored rows in which the solver threw an exception, so that a run can redo them. */
public final class ErrorRows {
  private static final List<String> COLUMNS = List.of("point_id", "realization", "status");

  private ErrorRows() {}

  /** Those of the wanted rows that are errors in a folder. */
  public static Coverage in(FolderFiles files, Inventory found, Coverage wanted)
      throws IOException {
    Coverage errors = new Coverage();
    for (RowFile file : found.files()) {
      try {
        errors.addAll(in(files, found.footer(file), wanted));
      } catch (BadInputException damaged) {
        // A run drops a damaged staged file once it holds the lock.
        if (!Damage.isStaged(file.path())) {
          throw damaged;
        }
      }
    }
    return errors;
  }

  /** Those of the wanted rows that are errors in this file. */
  public static Coverage in(FolderFiles files, Footer footer, Coverage wanted) throws IOException {
    RowFile file = footer.file();
    Map<String, List<Range>> found = new HashMap<>();
    if (!footer.mayHoldErrors()) {
      return new Coverage();
    }
    try (RowCursor rows = new RowCursor(files, file, COLUMNS)) {
      while (rows.hasNext()) {
        List<@Nullable Object> row = rows.read();
        String point = (String) Objects.requireNonNull(row.get(0));
        int realization = ((Long) Objects.requireNonNull(row.get(1))).intValue();
        if (RowStatus.ofStored(row.get(2)) == RowStatus.ERROR
            && wanted.of(point).contains(realization)) {
          found
              .computeIfAbsent(point, id -> new ArrayList<>())
              .add(new Range(realization, realization + 1));
        }
      }
    } catch (FileNotFoundException justMerged) {
      // Only a reader without the lock meets this, while a run is at work.
      return new Coverage();
    } catch (ParquetRuntimeException damaged) {
      throw file.damaged(damaged);
    }
    Coverage errors = new Coverage();
    found.forEach((point, realizations) -> errors.add(point, new Ranges(realizations)));
    return errors;
  }

  /**
   * Most files need no scan: the footer has their least status, and "error" and "failed" sort
   * first.
   */
  static boolean mayBeIn(List<BlockMetaData> rowGroups) {
    return rowGroups.stream()
        .flatMap(group -> group.getColumns().stream())
        .filter(column -> column.getPath().toDotString().equals("status"))
        .anyMatch(ErrorRows::mayHoldAny);
  }

  private static boolean mayHoldAny(ColumnChunkMetaData statuses) {
    Statistics<?> range = statuses.getStatistics();
    return !range.hasNonNullValue()
        || range.minAsString().compareTo(Words.name(RowStatus.FAILED)) <= 0;
  }
}
