package dev.starris.jobs.export;

import dev.starris.jobs.row.Column;
import dev.starris.jobs.row.Columns;
import dev.starris.jobs.store.StoredRows;
import dev.starris.jobs.store.read.Ranges.Range;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.PointColumn;
import dev.starris.jobs.summary.PointTable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A folder's rows in the order of its summary, each point's by realization. */
final class Table {
  /** Receives the values of a row, in the order of the columns that were asked for. */
  interface Sink {
    void accept(int position, List<@Nullable Object> values);
  }

  /** The same, for a receiver that must also know which row it is. */
  interface RowSink {
    void accept(int position, String point, int realization, List<@Nullable Object> values);
  }

  /** Consecutive rows of one point. */
  record Stretch(Point point, Range realizations) {
    int rows() {
      return realizations.to() - realizations.from();
    }
  }

  private record Placed(int from, int position) {}

  private static final PointColumn POINT_ID =
      new PointColumn(Columns.POINT_ID.name(), String.class);

  private final StoredRows rows;
  private final List<PointColumn> pointColumns;
  private final List<Column> storedColumns;
  private final List<Stretch> stretches = new ArrayList<>();

  Table(StoredRows rows) throws IOException {
    this.rows = rows;
    Collection<Point> points = rows.points().values();
    PointTable layout = new PointTable(points);
    pointColumns = Stream.concat(layout.columns().stream(), Stream.of(POINT_ID)).toList();
    storedColumns =
        Stream.concat(
                rows.present(ExportedColumns.of(points)).stream(),
                ExportedColumns.ofDesigners(rows).stream())
            .toList();
    for (Point point : layout.sorted(points)) {
      for (Range range : rows.realizations(point).parts()) {
        stretches.add(new Stretch(point, range));
      }
    }
  }

  long count() {
    return rows.count();
  }

  /** The columns that a row has from its point. */
  List<PointColumn> ofPoint() {
    return pointColumns;
  }

  /** The columns that are read from the files. */
  List<Column> stored() {
    return storedColumns;
  }

  List<Stretch> stretches() {
    return stretches;
  }

  static @Nullable Object cell(Point point, PointColumn column) {
    return column.equals(POINT_ID) ? point.id() : point.cell(column);
  }

  /** The same rows in parts of at most this many. */
  List<List<Stretch>> blocks(int maxRows) {
    List<List<Stretch>> blocks = new ArrayList<>();
    int room = 0;
    for (Stretch stretch : stretches) {
      for (int from = stretch.realizations.from(); from < stretch.realizations.to(); ) {
        if (room == 0) {
          blocks.add(new ArrayList<>());
          room = maxRows;
        }
        int length = Math.min(room, stretch.realizations.to() - from);
        blocks
            .get(blocks.size() - 1)
            .add(new Stretch(stretch.point, new Range(from, from + length)));
        from += length;
        room -= length;
      }
    }
    return blocks;
  }

  /** Reads these columns of a block, on several threads, with each row's position in the block. */
  void read(List<Stretch> block, List<Column> columns, Sink sink) throws IOException {
    readRows(
        block, columns, (position, point, realization, values) -> sink.accept(position, values));
  }

  void readRows(List<Stretch> block, List<Column> columns, RowSink sink) throws IOException {
    Map<String, Range> window = new HashMap<>();
    Map<String, List<Placed>> places = new HashMap<>();
    int position = 0;
    for (Stretch stretch : block) {
      String id = stretch.point.id();
      window.merge(id, stretch.realizations, (first, next) -> new Range(first.from(), next.to()));
      places
          .computeIfAbsent(id, first -> new ArrayList<>())
          .add(new Placed(stretch.realizations.from(), position));
      position += stretch.rows();
    }
    rows.scan(
        window,
        columns.stream().map(Column::name).toList(),
        (point, realization, values) ->
            sink.accept(
                position(Objects.requireNonNull(places.get(point)), realization),
                point,
                realization,
                values));
  }

  /** A point has more than one stretch only where an interrupted run left gaps. */
  private static int position(List<Placed> places, int realization) {
    int last = places.size() - 1;
    while (places.get(last).from > realization) {
      last--;
    }
    return places.get(last).position + realization - places.get(last).from;
  }
}
