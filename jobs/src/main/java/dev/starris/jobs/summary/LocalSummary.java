package dev.starris.jobs.summary;

import dev.starris.jobs.store.StoredRows;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Makes the same summary as a run does, without Spark. */
public final class LocalSummary {
  private LocalSummary() {}

  public static Summary of(StoredRows rows) throws IOException {
    Map<String, PointStatistics> open = new ConcurrentHashMap<>();
    rows.forEachFile(
        file ->
            FileStatistics.of(rows.files(), file, id -> Integer.MAX_VALUE)
                .forEach((id, part) -> open.merge(id, part, PointStatistics::merge)));
    Map<String, PointSummary> byPoint = new HashMap<>();
    open.forEach((id, statistics) -> byPoint.put(id, statistics.summary()));
    return Summary.of(rows.points(), byPoint);
  }
}
