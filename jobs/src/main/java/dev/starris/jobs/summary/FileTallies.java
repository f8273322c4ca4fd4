package dev.starris.jobs.summary;

import dev.starris.jobs.metric.Measure;
import dev.starris.jobs.metric.Metric;
import dev.starris.jobs.row.RowStatus;
import dev.starris.jobs.store.read.RowCursor;
import java.io.Closeable;
import java.io.IOException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reduces a file to tallies by their keys, a part at a time, however large the file is. */
public final class FileTallies implements Iterator<Map<String, Tally>>, Closeable {
  static final List<String> COLUMNS =
      Stream.concat(
              Stream.of("point_id", "realization", "status", "message", "objective", "minimize"),
              Stream.concat(Measure.ALWAYS.stream(), Metric.ALL.stream())
                  .flatMap(FileTallies::columns))
          .distinct()
          .toList();

  private static final Map<String, Integer> PLACES =
      COLUMNS.stream().collect(Collectors.toMap(name -> name, COLUMNS::indexOf));

  private final Pass pass;
  private final RowCursor rows;
  private final Pass.RowFilter filter;
  private final Map<String, OpenPoint> points = new HashMap<>();
  private final Map<Long, PairedValues> blocks = new HashMap<>();

  FileTallies(Pass pass, RowCursor rows, Pass.RowFilter filter) {
    this.pass = pass;
    this.rows = rows;
    this.filter = filter;
  }

  @Override
  public boolean hasNext() {
    return rows.hasNext();
  }

  @Override
  public Map<String, Tally> next() {
    int count = 0;
    do {
      add(rows.next());
    } while (++count < pass.rowsPerPart() && rows.hasNext());
    Map<String, Tally> tallies = new HashMap<>();
    points.forEach((id, point) -> tallies.put(id, point.statistics));
    blocks.values().forEach(block -> tallies.put(block.key(), block.trimmed()));
    points.clear();
    blocks.clear();
    return tallies;
  }

  @Override
  public void close() throws IOException {
    rows.close();
  }

  private void add(List<@Nullable Object> row) {
    String id = (String) Objects.requireNonNull(row.get(0));
    int realization = ((Long) Objects.requireNonNull(row.get(1))).intValue();
    if (filter.accepts(id, realization)) {
      points.computeIfAbsent(id, first -> new OpenPoint(id, objective(row))).add(realization, row);
    }
  }

  private static Metric objective(List<@Nullable Object> row) {
    return Metric.of((String) Objects.requireNonNull(row.get(4)), row.get(5) == null);
  }

  private static Stream<String> columns(Measure measure) {
    return measure instanceof Metric metric
        ? Stream.concat(
            Stream.of(metric.valueColumn(), metric.boundColumn()),
            metric.unrefinedColumn().stream())
        : Stream.of(measure.valueColumn());
  }

  private static @Nullable Double number(@Nullable Object cell) {
    if (cell instanceof Boolean flag) {
      return flag ? 1.0 : 0.0;
    }
    return (Double) cell;
  }

  /** A point that has rows in the part under way. */
  private final class OpenPoint {
    private final PointStatistics statistics;
    private final int valuePlace;
    private final int group;
    private final int member;

    OpenPoint(String id, Metric objective) {
      statistics = new PointStatistics(objective);
      valuePlace = COLUMNS.indexOf(objective.valueColumn());
      group = pass.groupOf(id);
      member = group < 0 ? -1 : pass.group(group).member(id);
    }

    void add(int realization, List<@Nullable Object> row) {
      RowStatus status = RowStatus.ofStored(row.get(2));
      if (row.get(valuePlace) == null && row.get(3) instanceof String message) {
        statistics.addReason(status, message);
      }
      statistics.add(status, column -> number(row.get(Objects.requireNonNull(PLACES.get(column)))));
      if (row.size() > COLUMNS.size() && status != RowStatus.ERROR) {
        statistics.work().add(row.subList(COLUMNS.size(), row.size()), row.get(valuePlace) != null);
      }
      if (group >= 0 && row.get(valuePlace) instanceof Double value) {
        PairGroup linked = pass.group(group);
        int block = linked.blockOf(realization);
        blocks
            .computeIfAbsent(
                (long) block * pass.groups() + group, first -> new PairedValues(group, block))
            .add(linked.slot(member, realization), value);
      }
    }
  }
}
