package dev.starris.jobs.store.read;

import com.fasterxml.jackson.databind.JsonNode;
import dev.starris.jobs.json.Json;
import dev.starris.jobs.metric.Reported;
import dev.starris.jobs.row.Columns;
import dev.starris.jobs.store.files.FolderFiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads some columns of rows as users see them, together with each row's point and realization. A
 * column such as {@code extra_rounds} is taken from the object in {@code extra}.
 */
public final class NamedColumns {
  private final List<String> read;
  private final int count;

  /** By their places among the columns, the names of the extra numbers. */
  private final Map<Integer, String> extras = new HashMap<>();

  public NamedColumns(List<String> columns) {
    count = columns.size();
    read = new ArrayList<>(columns);
    for (int place = 0; place < count; place++) {
      if (columns.get(place).startsWith(Reported.EXTRA)) {
        extras.put(place, columns.get(place).substring(Reported.EXTRA.length()));
      }
    }
    read.addAll(List.of("point_id", "realization"));
    if (!extras.isEmpty()) {
      read.add(Columns.EXTRA.name());
    }
  }

  /** The file's rows, for the methods below. */
  public RowCursor open(FolderFiles files, RowFile file) throws IOException {
    return new RowCursor(files, file, read);
  }

  public String point(List<@Nullable Object> row) {
    return (String) Objects.requireNonNull(row.get(count));
  }

  public int realization(List<@Nullable Object> row) {
    return ((Long) Objects.requireNonNull(row.get(count + 1))).intValue();
  }

  /** In the order of the columns. */
  public List<@Nullable Object> values(List<@Nullable Object> row) {
    if (!extras.isEmpty() && row.get(read.size() - 1) instanceof String json) {
      JsonNode numbers = Json.parse(json);
      extras.forEach(
          (place, name) ->
              row.set(place, numbers.has(name) ? numbers.get(name).doubleValue() : null));
    }
    return row.subList(0, count);
  }
}
