package dev.starris.jobs.store;

import dev.starris.jobs.row.RowStatus;
import dev.starris.jobs.study.value.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads some columns of rows as users see them, together with each row's point and realization. An
 * exception that an early release stored as a failure has the status of an error.
 */
public final class NamedColumns {
  private final List<String> read;
  private final int count;
  private final int status;
  private final int message;

  public NamedColumns(List<String> columns) {
    count = columns.size();
    status = columns.indexOf("status");
    read = new ArrayList<>(columns);
    read.addAll(List.of("point_id", "realization"));
    if (status >= 0 && !read.contains("message")) {
      read.add("message");
    }
    message = read.indexOf("message");
  }

  /** The file's rows, for the methods below. */
  public RowCursor open(FolderFiles files, RowFile file) throws IOException {
    return new RowScanner(files, read).open(file);
  }

  public String point(List<@Nullable Object> row) {
    return (String) Objects.requireNonNull(row.get(count));
  }

  public int realization(List<@Nullable Object> row) {
    return ((Long) Objects.requireNonNull(row.get(count + 1))).intValue();
  }

  /** In the order of the columns. */
  public List<@Nullable Object> values(List<@Nullable Object> row) {
    if (status >= 0) {
      row.set(status, Words.name(RowStatus.ofStored(row.get(status), row.get(message))));
    }
    return row.subList(0, count);
  }
}
