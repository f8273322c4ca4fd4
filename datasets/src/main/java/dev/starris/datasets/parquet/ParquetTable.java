package dev.starris.datasets.parquet;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ByteSource;
import dev.starris.datasets.arrays.Catalog;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ParquetMetadata;
import org.apache.parquet.schema.Type;

/**
 * A Parquet file, or several in a row, known from the footers. The variable X is the pair of
 * columns X_re and X_im, and its first axis runs over the rows.
 */
public final class ParquetTable implements Catalog {
  private static final int MAX_ROWS = 1_000_000_000;

  private final List<RowGroup> groups = new ArrayList<>();
  private final List<String> columns = new ArrayList<>();
  private final StringBuilder stamp = new StringBuilder();
  private int rows;
  private boolean fromOwnWriter = true;

  public ParquetTable(List<ByteSource> files) throws IOException {
    for (ByteSource file : files) {
      add(new SourceInput(file, file.attributes()));
    }
    if (groups.isEmpty()) {
      throw new BadInputException("it has no rows: name a Parquet file or a folder of them");
    }
  }

  private void add(SourceInput file) {
    ParquetMetadata footer = footer(file);
    fromOwnWriter &= footer.getFileMetaData().getSchema().getName().equals(RowSupport.SCHEMA_NAME);
    if (groups.isEmpty()) {
      columns.clear();
      footer.getFileMetaData().getSchema().getFields().stream()
          .map(Type::getName)
          .forEach(columns::add);
    }
    List<BlockMetaData> blocks = footer.getBlocks();
    for (int i = 0; i < blocks.size(); i++) {
      long count = blocks.get(i).getRowCount();
      if (count > MAX_ROWS - rows) {
        throw new BadInputException("it has more than " + MAX_ROWS + " rows: split it");
      }
      if (count > 0) {
        groups.add(new RowGroup(file, i, rows, (int) count));
        rows += (int) count;
      }
    }
    stamp
        .append(file.getLength())
        .append(' ')
        .append(file.attributes().modifiedMillis())
        .append('\n');
  }

  private static ParquetMetadata footer(SourceInput file) {
    try (ParquetFileReader reader = file.reader()) {
      return reader.getFooter();
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      throw new BadInputException(
          file.source().name()
              + " is not a Parquet file, or it is damaged or cut short: write it again, or move it out of the folder",
          e);
    }
  }

  @Override
  public List<String> names() {
    return columns.stream()
        .map(column -> isPart(column) ? column.substring(0, column.lastIndexOf('_')) : column)
        .distinct()
        .toList();
  }

  private static boolean isPart(String column) {
    return column.endsWith(RowGroup.REAL) || column.endsWith(RowGroup.IMAGINARY);
  }

  @Override
  public List<Integer> shape(String name) {
    List<String> parts = List.of(name + RowGroup.REAL, name + RowGroup.IMAGINARY);
    if (!columns.containsAll(parts)) {
      throw new BadInputException(
          name + " must be two columns of nested lists: " + String.join(" and ", parts));
    }
    return Stream.concat(Stream.of(rows), groups.get(0).rowShape(name).stream()).toList();
  }

  @Override
  public OptionalInt cellAxis(String name) {
    return OptionalInt.of(0);
  }

  /** Whether {@link TableWriter} wrote all its files. */
  public boolean isFromOwnWriter() {
    return fromOwnWriter;
  }

  /** In the order of their rows. */
  public List<RowGroup> groups() {
    return Collections.unmodifiableList(groups);
  }

  /** Refuses a group whose file has been written since, or whose rows are numbered out of order. */
  public void requireSound(RowGroup group) throws IOException {
    group.requireUnchanged();
    if (columns.contains(RowGroup.INDEX)) {
      group.requireRowsInOrder();
    }
  }

  /** Each file's size and time: a text that changes whenever one is written. */
  public String stamp() {
    return stamp.toString();
  }
}
