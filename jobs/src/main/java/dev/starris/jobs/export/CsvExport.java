package dev.starris.jobs.export;

import dev.starris.jobs.store.StoredRows;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes a folder's rows as one sorted CSV file. */
public final class CsvExport {
  private static final long MAX_BLOCK_BYTES = 512L << 20;

  private final StoredRows rows;
  private final Table table;
  private final CsvLines lines;

  public CsvExport(StoredRows rows) throws IOException {
    this.rows = rows;
    table = new Table(rows);
    lines = new CsvLines(table);
  }

  /** Sorts in this process, in blocks that fit the heap. */
  void writeTo(OutputStream out) throws IOException {
    long blockBytes = Math.min(MAX_BLOCK_BYTES, Runtime.getRuntime().maxMemory() / 3);
    writeTo(out, inBlocksOf((int) (blockBytes / lines.bytesPerRow() + 1)));
  }

  public void writeTo(OutputStream stream, CsvSorter sorter) throws IOException {
    OutputStream out = new BufferedOutputStream(stream, 1 << 16);
    out.write(lines.header());
    sorter.write(lines, rows.rowFiles(), out);
    out.flush();
  }

  /** The table knows which files hold a block, and where each row goes. */
  CsvSorter inBlocksOf(int blockRows) {
    return (spelling, files, out) -> {
      for (List<Table.Stretch> block : table.blocks(blockRows)) {
        byte[][] texts = new byte[block.stream().mapToInt(Table.Stretch::rows).sum()][];
        table.readRows(
            block,
            table.stored(),
            (position, point, realization, values) ->
                texts[position] = spelling.line(point, realization, values).text());
        for (byte[] text : texts) {
          out.write(text);
        }
      }
    };
  }
}
