package dev.starris.jobs.summary;

import dev.starris.jobs.metric.Metric;
import dev.starris.jobs.row.RowStatus;
import dev.starris.jobs.store.FolderFiles;
import dev.starris.jobs.store.RowFile;
import dev.starris.jobs.store.RowScanner;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reduces one file of rows to statistics, in one pass. */
public final class FileStatistics {
  private static final List<String> COLUMNS =
      Stream.concat(
              Stream.of("point_id", "realization", "status", "message", "objective"),
              Metric.ALL.stream().flatMap(FileStatistics::columns))
          .distinct()
          .toList();

  private FileStatistics() {}

  /**
   * The statistics of each point in the file, by its id.
   *
   * @param limit how many of a point's first realizations count
   */
  public static Map<String, PointStatistics> of(
      FolderFiles files, RowFile file, ToIntFunction<String> limit) throws IOException {
    Map<String, PointStatistics> byPoint = new HashMap<>();
    new RowScanner(files, COLUMNS)
        .scan(
            file,
            row -> {
              String point = (String) Objects.requireNonNull(row.get(0));
              if ((Long) Objects.requireNonNull(row.get(1)) < limit.applyAsInt(point)) {
                RowStatus status = RowStatus.ofStored(row.get(2), row.get(3));
                byPoint
                    .computeIfAbsent(point, id -> new PointStatistics(objective(row.get(4))))
                    .add(status, column -> (Double) row.get(COLUMNS.indexOf(column)));
              }
            });
    return byPoint;
  }

  /** Rows of format 1 have no objective, and all ask for the least power. */
  private static Metric objective(@Nullable Object stored) {
    return stored instanceof String name ? Metric.named(name) : Metric.POWER;
  }

  private static Stream<String> columns(Metric metric) {
    return Stream.concat(
        Stream.of(metric.valueColumn(), metric.boundColumn()), metric.unrefinedColumn().stream());
  }
}
