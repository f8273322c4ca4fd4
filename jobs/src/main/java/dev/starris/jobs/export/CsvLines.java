package dev.starris.jobs.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.starris.jobs.row.Columns;
import dev.starris.jobs.store.files.FolderFiles;
import dev.starris.jobs.store.read.NamedColumns;
import dev.starris.jobs.store.read.RowCursor;
import dev.starris.jobs.store.read.RowFile;
import dev.starris.jobs.study.PointColumn;
import dev.starris.jobs.summary.Csv;
import java.io.Closeable;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a table's rows are spelt as comma-separated values, quoted as in RFC 4180. */
public final class CsvLines implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int BYTES_PER_ROW = 160;
  private static final int BYTES_PER_DESIGN_ENTRY = 50;

  /**
   * A row's line, with its ending.
   *
   * @param point the rank of its point in the table
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Line(int point, int realization, byte[] text) {}

  private record PointCells(int rank, String text) implements Serializable {}

  private final HashMap<String, PointCells> points = new HashMap<>();
  private final ArrayList<String> stored = new ArrayList<>();
  private final String header;
  private final int bytesPerRow;

  CsvLines(Table table) {
    for (Table.Stretch stretch : table.stretches()) {
      String cells =
          table.ofPoint().stream()
              .map(column -> "," + Csv.pointCell(Table.cell(stretch.point(), column)))
              .collect(Collectors.joining());
      points.putIfAbsent(stretch.point().id(), new PointCells(points.size(), cells));
    }
    table.stored().forEach(column -> stored.add(column.name()));
    header =
        Stream.of(
                Stream.of(Columns.REALIZATION.name()),
                table.ofPoint().stream().map(PointColumn::name),
                stored.stream())
            .flatMap(names -> names)
            .collect(Collectors.joining(",", "", "\n"));
    bytesPerRow = BYTES_PER_ROW + BYTES_PER_DESIGN_ENTRY * DesignShape.entriesPerRow(table).sum();
  }

  /** A rough length of a line. */
  public int bytesPerRow() {
    return bytesPerRow;
  }

  /** The lines of a file's rows, in the order in which they are stored. */
  public FileLines open(FolderFiles files, RowFile file) throws IOException {
    return new FileLines(files, file);
  }

  byte[] header() {
    return header.getBytes(UTF_8);
  }

  /** The values are those of the table's stored columns. */
  Line line(String point, int realization, List<@Nullable Object> values) {
    PointCells cells = Objects.requireNonNull(points.get(point));
    StringBuilder line = new StringBuilder(BYTES_PER_ROW).append(realization).append(cells.text);
    for (Object value : values) {
      line.append(',').append(cell(value));
    }
    return new Line(cells.rank, realization, line.append('\n').toString().getBytes(UTF_8));
  }

  /** A design's array is JSON. */
  static String cell(@Nullable Object value) {
    if (value == null) {
      return "";
    }
    if (value instanceof Number number) {
      return Csv.number(number);
    }
    return Csv.text(value.toString());
  }

  /** An open file, which gives its lines one after the other. */
  public final class FileLines implements Iterator<Line>, Closeable {
    private final NamedColumns columns = new NamedColumns(stored);
    private final RowCursor rows;

    private FileLines(FolderFiles files, RowFile file) throws IOException {
      rows = columns.open(files, file);
    }

    @Override
    public boolean hasNext() {
      return rows.hasNext();
    }

    @Override
    public Line next() {
      List<@Nullable Object> row = rows.next();
      return line(columns.point(row), columns.realization(row), columns.values(row));
    }

    @Override
    public void close() throws IOException {
      rows.close();
    }
  }
}
