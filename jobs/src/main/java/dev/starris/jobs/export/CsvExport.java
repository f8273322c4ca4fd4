package dev.starris.jobs.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.starris.jobs.row.Column;
import dev.starris.jobs.row.Columns;
import dev.starris.jobs.summary.Csv;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rows as comma-separated values, quoted as in RFC 4180. It holds one block of them at a time. */
final class CsvExport {
  private static final int BYTES_PER_ROW = 160;
  private static final int BYTES_PER_DESIGN_ENTRY = 50;
  private static final long MAX_BYTES = 512L << 20;

  private final Table table;
  private final int blockRows;

  CsvExport(Table table) {
    this(
        table,
        (int)
            (Math.min(MAX_BYTES, Runtime.getRuntime().maxMemory() / 3)
                    / (BYTES_PER_ROW + BYTES_PER_DESIGN_ENTRY * DesignShape.entriesPerRow(table))
                + 1));
  }

  CsvExport(Table table, int blockRows) {
    this.table = table;
    this.blockRows = blockRows;
  }

  void writeTo(OutputStream stream) throws IOException {
    OutputStream out = new BufferedOutputStream(stream, 1 << 16);
    out.write(
        Stream.of(List.of(Columns.REALIZATION), table.ofPoint(), table.stored())
            .flatMap(List::stream)
            .map(Column::name)
            .collect(Collectors.joining(",", "", "\n"))
            .getBytes(UTF_8));
    for (List<Table.Stretch> block : table.blocks(blockRows)) {
      write(block, out);
    }
    out.flush();
  }

  private void write(List<Table.Stretch> block, OutputStream out) throws IOException {
    byte[][] endings = new byte[block.stream().mapToInt(Table.Stretch::rows).sum()][];
    table.read(block, table.stored(), (position, values) -> endings[position] = ending(values));
    int position = 0;
    for (Table.Stretch stretch : block) {
      byte[] point =
          table.ofPoint().stream()
              .map(column -> "," + Csv.pointCell(Table.cell(stretch.point(), column)))
              .collect(Collectors.joining())
              .getBytes(UTF_8);
      for (int row = 0; row < stretch.rows(); row++) {
        out.write(Integer.toString(stretch.realizations().from() + row).getBytes(UTF_8));
        out.write(point);
        out.write(endings[position++]);
      }
    }
  }

  private byte[] ending(List<@Nullable Object> values) {
    StringBuilder line = new StringBuilder(BYTES_PER_ROW);
    for (int column = 0; column < table.stored().size(); column++) {
      line.append(',').append(cell(values.get(column)));
    }
    return line.append('\n').toString().getBytes(UTF_8);
  }

  /**
   * A design's array is JSON. Text that a spreadsheet would run as a formula gets an apostrophe.
   */
  static String cell(@Nullable Object value) {
    if (value == null) {
      return "";
    }
    if (value instanceof Number number) {
      return Csv.number(number);
    }
    String text = value.toString();
    if (!text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0) {
      text = "'" + text;
    }
    boolean plain = text.chars().noneMatch(character -> ",;\"\r\n".indexOf(character) >= 0);
    return plain ? text : '"' + text.replace("\"", "\"\"") + '"';
  }
}
