package dev.starris.datasets.parquet;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.UnreadFormat;
import dev.starris.datasets.arrays.ComplexArray;
import dev.starris.datasets.arrays.Shapes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.hadoop.metadata.FileMetaData;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType;

/** Consecutive rows of one file: the least that Parquet can load. */
public final class RowGroup {
  static final String REAL = "_re";
  static final String IMAGINARY = "_im";
  static final String INDEX = "realization";

  /** Spark brings no library for these. */
  private static final Set<CompressionCodecName> UNREAD_CODECS =
      Set.of(CompressionCodecName.BROTLI, CompressionCodecName.LZO);

  private final SourceInput file;
  private final int ordinal;
  private final long firstRow;
  private final int rows;

  RowGroup(SourceInput file, int ordinal, long firstRow, int rows) {
    this.file = file;
    this.ordinal = ordinal;
    this.firstRow = firstRow;
    this.rows = rows;
  }

  /** Counted through all files of the table. */
  public long firstRow() {
    return firstRow;
  }

  public int rows() {
    return rows;
  }

  /** These rows of a variable whose whole table has this shape. */
  public ComplexArray read(String name, List<Integer> tableShape) {
    List<Integer> shape = new ArrayList<>(tableShape);
    shape.set(0, rows);
    double[] parts = new double[2 * (int) Shapes.entries(shape)];
    use(name + REAL, column -> column.copyTo(parts, 0, shape, firstRow));
    use(name + IMAGINARY, column -> column.copyTo(parts, 1, shape, firstRow));
    return new ComplexArray(false, parts);
  }

  List<Integer> rowShape(String name) {
    List<Integer> shape = new ArrayList<>();
    use(name + REAL, column -> shape.addAll(column.firstRowShape()));
    return shape;
  }

  void requireUnchanged() throws IOException {
    if (!file.source().attributes().equals(file.attributes())) {
      throw new BadInputException(
          file.source().name()
              + " has changed while it was read: restore it, or start a new study");
    }
  }

  /** Results are numbered by position, which must not contradict the table's own numbers. */
  void requireRowsInOrder() {
    use(
        INDEX,
        column -> {
          for (long row = firstRow; row < firstRow + rows; row++) {
            if (column.next(row) != (double) row) {
              throw new BadInputException(
                  "the column realization is not "
                      + row
                      + " in row "
                      + row
                      + ": sort the rows so that it counts up from 0, or rename it");
            }
          }
        });
  }

  private void use(String name, Consumer<ListColumn> action) {
    try (ParquetFileReader reader = file.reader()) {
      FileMetaData footer = reader.getFooter().getFileMetaData();
      MessageType projection = numbers(footer.getSchema(), name);
      ColumnDescriptor column = projection.getColumns().get(0);
      long count = readableChunk(reader, column, name).getValueCount();
      reader.setRequestedSchema(projection);
      PageReadStore pages = reader.readRowGroup(ordinal);
      ColumnReadStoreImpl store =
          new ColumnReadStoreImpl(
              pages,
              new GroupRecordConverter(projection).getRootConverter(),
              projection,
              footer.getCreatedBy());
      action.accept(new ListColumn(name, store.getColumnReader(column), count));
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      // The library has no one exception for a damaged file, and believes the lengths in it.
      throw BadInputException.damaged(name + " of " + file.source().name(), e);
    }
  }

  private MessageType numbers(MessageType schema, String name) {
    if (!schema.containsField(name)) {
      throw new BadInputException(file.source().name() + " has no column " + name + ": add it");
    }
    MessageType projection = new MessageType(schema.getName(), schema.getType(name));
    PrimitiveType type = projection.getColumns().get(0).getPrimitiveType();
    boolean plain =
        switch (type.getPrimitiveTypeName()) {
          case DOUBLE, FLOAT, INT32, INT64 ->
              !(type.getLogicalTypeAnnotation() instanceof DecimalLogicalTypeAnnotation);
          default -> false;
        };
    if (!plain || projection.getColumns().size() > 1) {
      throw new BadInputException(name + " does not hold plain numbers: cast them to double");
    }
    return projection;
  }

  private ColumnChunkMetaData readableChunk(
      ParquetFileReader reader, ColumnDescriptor column, String name) {
    ColumnChunkMetaData found =
        reader.getRowGroups().get(ordinal).getColumns().stream()
            .filter(chunk -> Arrays.equals(chunk.getPath().toArray(), column.getPath()))
            .findAny()
            .orElseThrow();
    if (UNREAD_CODECS.contains(found.getCodec())) {
      throw UnreadFormat.PARQUET_CODEC.refusal();
    }
    if (found.getValueCount() > ComplexArray.MAX_ENTRIES) {
      throw new BadInputException(
          name
              + " has more than "
              + ComplexArray.MAX_ENTRIES
              + " entries in one row group: write smaller row groups");
    }
    return found;
  }
}
