package dev.starris.jobs.store.write;

import dev.starris.jobs.store.files.FolderFiles;
import dev.starris.jobs.store.files.Parallel;
import dev.starris.jobs.store.read.CheckedReader;
import dev.starris.jobs.store.read.Coverage;
import dev.starris.jobs.store.read.Footer;
import dev.starris.jobs.store.read.RowFile;
import dev.starris.jobs.store.read.SoundFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.parquet.ParquetRuntimeException;
import org.apache.parquet.column.ParquetProperties;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.GroupWriter;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.io.SeekableInputStream;
import org.apache.parquet.schema.IncompatibleSchemaModificationException;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/**
 * Joins staged files into one new staged file, and leaves the originals for the driver. The new
 * file has the columns of them all, with nulls where a file lacked one.
 */
public final class FileMerger {
  /**
   * Row groups this large are copied as bytes. Smaller ones come from slow rows, beside which
   * encoding them again costs nothing.
   */
  private static final long ROWS_WORTH_COPYING = 4_000;

  private record Source(String path, InputFile bytes) {}

  private final FolderFiles files;

  public FileMerger(FolderFiles files) {
    this.files = files;
  }

  /** Writes nothing if an input is damaged. A single sound file is its own merge. */
  public Merged merge(List<RowFile> inputs) throws IOException {
    List<Optional<SoundFile>> checked =
        Parallel.map(inputs, input -> SoundFile.check(files, input));
    List<SoundFile> sound = new ArrayList<>();
    List<RowFile> damaged = new ArrayList<>();
    for (int i = 0; i < inputs.size(); i++) {
      RowFile input = inputs.get(i);
      checked.get(i).ifPresentOrElse(sound::add, () -> damaged.add(input));
    }
    if (!damaged.isEmpty()) {
      return new Merged(null, damaged);
    }
    return new Merged(inputs.size() == 1 ? inputs.get(0) : join(sound), List.of());
  }

  private RowFile join(List<SoundFile> inputs) throws IOException {
    List<Footer> footers = inputs.stream().map(SoundFile::footer).toList();
    Coverage all = new Coverage();
    for (Footer footer : footers) {
      if (all.overlaps(footer.coverage())) {
        throw new IOException(footer.file().path() + " repeats rows of another staged file");
      }
      all.addAll(footer.coverage());
    }
    MessageType schema = commonSchema(footers);
    boolean alike = footers.stream().allMatch(footer -> footer.schema().equals(schema));
    long rowGroups = footers.stream().mapToLong(Footer::rowGroups).sum();
    return alike && all.rows() >= ROWS_WORTH_COPYING * rowGroups
        ? copy(inputs, schema, all)
        : encode(
            inputs.stream()
                .map(input -> new Source(input.footer().file().path(), input.source()))
                .toList(),
            schema,
            all,
            row -> true);
  }

  /** Stages a copy of one file that holds only the kept rows, each as it was amended. */
  public RowFile rewrite(RowFile input, MessageType schema, Coverage kept, Consumer<Group> amend)
      throws IOException {
    try {
      return encode(
          List.of(new Source(input.path(), files.input(files.status(input.path())))),
          schema,
          kept,
          row -> {
            amend.accept(row);
            return kept.of(row.getString("point_id", 0))
                .contains((int) row.getLong("realization", 0));
          });
    } catch (ParquetRuntimeException damaged) {
      throw input.damaged(damaged);
    }
  }

  private static MessageType commonSchema(List<Footer> footers) throws IOException {
    // The widest first, so that the columns stand as the latest release writes them.
    MessageType common =
        footers.stream()
            .map(Footer::schema)
            .max(Comparator.comparingInt(MessageType::getFieldCount))
            .orElseThrow();
    for (Footer footer : footers) {
      try {
        common = common.union(footer.schema());
      } catch (IncompatibleSchemaModificationException conflict) {
        throw misfit(footer, conflict.getMessage());
      }
    }
    for (Footer footer : footers) {
      for (Type column : common.getFields()) {
        if (column.isRepetition(Type.Repetition.REQUIRED)
            && !footer.schema().containsField(column.getName())) {
          throw misfit(footer, "it lacks " + column.getName());
        }
      }
    }
    return common;
  }

  private static IOException misfit(Footer footer, @Nullable String reason) {
    return new IOException(
        "the columns of %s do not fit those of other staged files (%s): delete it, and its rows are computed again"
            .formatted(footer.file().path(), reason));
  }

  private RowFile copy(List<SoundFile> inputs, MessageType schema, Coverage all)
      throws IOException {
    try (StagedOutput output = new StagedOutput(files)) {
      ParquetFileWriter writer =
          new ParquetFileWriter(
              output.file(),
              schema,
              ParquetFileWriter.Mode.CREATE,
              StagedWriter.ROW_GROUP_BYTES,
              /* maxPaddingSize= */ 0,
              ParquetProperties.DEFAULT_COLUMN_INDEX_TRUNCATE_LENGTH,
              ParquetProperties.DEFAULT_STATISTICS_TRUNCATE_LENGTH,
              /* pageWriteChecksumEnabled= */ true);
      writer.start();
      for (SoundFile input : inputs) {
        try (SeekableInputStream bytes = input.source().newStream()) {
          writer.appendRowGroups(bytes, input.rowGroups(), /* dropColumns= */ false);
        }
      }
      writer.end(Footer.metadata(all, schema));
      return output.commit(all.rows());
    }
  }

  private RowFile encode(
      List<Source> inputs, MessageType schema, Coverage all, Predicate<Group> keep)
      throws IOException {
    try (StagedWriter<Group> writer = new StagedWriter<>(files, new GroupWriting(schema))) {
      for (Source input : inputs) {
        try (ParquetFileReader reader = CheckedReader.of(files, input.path(), input.bytes())) {
          for (PageReadStore pages; (pages = reader.readNextRowGroup()) != null; ) {
            RecordReader<Group> rows =
                new ColumnIOFactory()
                    .getColumnIO(schema, reader.getFileMetaData().getSchema())
                    .getRecordReader(pages, new GroupRecordConverter(schema));
            for (long row = 0; row < pages.getRowCount(); row++) {
              Group values = rows.read();
              if (keep.test(values)) {
                writer.write(values);
              }
            }
          }
        }
      }
      return writer.commit(all);
    }
  }

  /** Parquet's own support for generic rows takes its schema only through global settings. */
  private static final class GroupWriting extends SchemaWriteSupport<Group> {
    GroupWriting(MessageType schema) {
      super(schema);
    }

    @Override
    public void write(Group row) {
      new GroupWriter(consumer(), schema()).write(row);
    }
  }
}
