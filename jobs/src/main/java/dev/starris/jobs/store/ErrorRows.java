package dev.starris.jobs.store;

import dev.starris.jobs.row.RowStatus;
import dev.starris.jobs.store.Ranges.Range;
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
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;

/** Finds the stored rows in which the solver threw an exception, so that a run can redo them. */
final class ErrorRows {
  private static final List<String> COLUMNS =
      List.of("point_id", "realization", "status", "message");

  private ErrorRows() {}

  /** Those of the wanted rows that are errors in a folder. */
  static Coverage in(FolderFiles files, Inventory found, Coverage wanted) throws IOException {
    Coverage errors = new Coverage();
    for (RowFile file : found.files()) {
      errors.addAll(in(files, file, wanted));
    }
    return errors;
  }

  /** Those of the wanted rows that are errors in this file. */
  static Coverage in(FolderFiles files, RowFile file, Coverage wanted) throws IOException {
    Map<String, List<Range>> found = new HashMap<>();
    try {
      if (mayHoldAny(files, file)) {
        new RowScanner(files, COLUMNS)
            .scan(
                file,
                row -> {
                  String point = (String) Objects.requireNonNull(row.get(0));
                  int realization = ((Long) Objects.requireNonNull(row.get(1))).intValue();
                  if (RowStatus.ofStored(row.get(2), row.get(3)) == RowStatus.ERROR
                      && wanted.of(point).contains(realization)) {
                    found
                        .computeIfAbsent(point, id -> new ArrayList<>())
                        .add(new Range(realization, realization + 1));
                  }
                });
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
  private static boolean mayHoldAny(FolderFiles files, RowFile file) throws IOException {
    try (ParquetFileReader reader = Footer.open(files, file.path())) {
      return reader.getRowGroups().stream()
          .flatMap(group -> group.getColumns().stream())
          .filter(column -> column.getPath().toDotString().equals("status"))
          .anyMatch(ErrorRows::mayHoldAny);
    }
  }

  private static boolean mayHoldAny(ColumnChunkMetaData statuses) {
    Statistics<?> range = statuses.getStatistics();
    return !range.hasNonNullValue()
        || range.minAsString().compareTo(Words.name(RowStatus.FAILED)) <= 0;
  }
}
