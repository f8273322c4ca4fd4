package dev.starris.jobs.store;

import dev.starris.jobs.store.files.FolderFiles;
import dev.starris.jobs.store.read.Coverage;
import dev.starris.jobs.store.read.Footer;
import dev.starris.jobs.store.read.Ranges;
import dev.starris.jobs.store.read.RowFile;
import dev.starris.jobs.store.write.FileMerger;
import dev.starris.jobs.store.write.SchemaWriteSupport;
import dev.starris.jobs.store.write.StagedWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;

/** A result folder with rows of two columns, which DuckDB reads back as an outsider. */
public final class TestFolder {
  private static final Configuration HADOOP = new Configuration();
  private static final MessageType SCHEMA =
      MessageTypeParser.parseMessageType(
          "message row { required binary point (STRING); required int32 realization; }");

  public record Row(String point, int realization) {}

  public final Path path;
  public final FolderFiles files;

  public TestFolder(Path path) {
    this(path, new FolderFiles(path.toString(), HADOOP));
  }

  private TestFolder(Path path, FolderFiles files) {
    this.path = path;
    this.files = files;
  }

  /** The same folder, on a store that takes only so many changes. */
  public TestFolder failingAfter(int changes) {
    Configuration hadoop = new Configuration(HADOOP);
    hadoop.set("fs.failing.impl", FailingStore.class.getName());
    hadoop.setBoolean("fs.failing.impl.disable.cache", true);
    hadoop.setInt(FailingStore.CHANGES, changes);
    return new TestFolder(path, new FolderFiles("failing://" + path, hadoop));
  }

  /** The same folder, on a store that announces each operation and its file's name. */
  public TestFolder watchedBy(BiConsumer<String, String> watcher) throws IOException {
    Configuration hadoop = new Configuration(HADOOP);
    hadoop.set("fs.watched.impl", WatchedStore.class.getName());
    ((WatchedStore) FileSystem.get(URI.create("watched:///"), hadoop)).watcher = watcher;
    return new TestFolder(path, new FolderFiles("watched://" + path, hadoop));
  }

  /** The same folder, on a store that answers this change to the matching names with false. */
  public TestFolder refusing(String operation, String names) {
    Configuration hadoop = new Configuration(HADOOP);
    hadoop.set("fs.watched.impl", WatchedStore.class.getName());
    hadoop.setBoolean("fs.watched.impl.disable.cache", true);
    hadoop.set(WatchedStore.REFUSED + operation, names);
    return new TestFolder(path, new FolderFiles("watched://" + path, hadoop));
  }

  /** Damages the last value of a column, and leaves the footer whole. */
  public static void flipBitInPage(Path file, String column) {
    FolderFiles files = new FolderFiles(file.getParent().toString(), HADOOP);
    try (ParquetFileReader reader = Footer.open(files, file.getFileName().toString())) {
      ColumnChunkMetaData chunk =
          reader.getRowGroups().get(0).getColumns().stream()
              .filter(next -> next.getPath().toDotString().equals(column))
              .findFirst()
              .orElseThrow();
      byte[] bytes = Files.readAllBytes(file);
      bytes[(int) (chunk.getStartingPos() + chunk.getTotalSize() - 1)] ^= 1;
      Files.write(file, bytes);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  public static Manifest manifest(String study, Map<String, String> meaning) {
    return new Manifest(meaning, List.of(new Manifest.Run(study, "1", "4", "17")));
  }

  public static List<String> rowsOf(String point, int from, int to) {
    return IntStream.range(from, to).mapToObj(realization -> point + " " + realization).toList();
  }

  /** Each result row as its values, joined by spaces. */
  public static List<String> query(String sql) throws SQLException {
    List<String> rows = new ArrayList<>();
    try (Connection duck = DriverManager.getConnection("jdbc:duckdb:");
        ResultSet result = duck.createStatement().executeQuery(sql)) {
      while (result.next()) {
        List<String> values = new ArrayList<>();
        for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
          values.add(String.valueOf(result.getObject(column)));
        }
        rows.add(String.join(" ", values));
      }
    }
    return rows;
  }

  /** Sorted, and grouped if a column is an aggregate. Reads every file, whatever its name. */
  public static List<String> select(String columns, Path folder) throws SQLException {
    String grouping = columns.contains("count(") ? "GROUP BY ALL" : "";
    return query(
        "SELECT %s FROM read_parquet('%s/results/*') %s ORDER BY ALL"
            .formatted(columns, folder, grouping));
  }

  public ResultFolder open() throws IOException {
    return ResultFolder.open(files, manifest("study", Map.of("seed", "1")));
  }

  public StagedWriter<Row> writer() throws IOException {
    return new StagedWriter<>(
        files,
        new SchemaWriteSupport<>(SCHEMA) {
          @Override
          public void write(Row row) {
            consumer().startMessage();
            consumer().startField("point", 0);
            consumer().addBinary(Binary.fromString(row.point()));
            consumer().endField("point", 0);
            consumer().startField("realization", 1);
            consumer().addInteger(row.realization());
            consumer().endField("realization", 1);
            consumer().endMessage();
          }
        });
  }

  /** A later run does not know the checksum. */
  public static RowFile asFoundLater(RowFile staged) {
    return new RowFile(staged.path(), staged.rows(), staged.bytes());
  }

  public RowFile stage(String point, int from, int to) throws IOException {
    try (StagedWriter<Row> writer = writer()) {
      for (int realization = from; realization < to; realization++) {
        writer.write(new Row(point, realization));
      }
      Coverage coverage = new Coverage();
      coverage.add(point, Ranges.of(from, to));
      return writer.commit(coverage);
    }
  }

  public RowFile merge(List<RowFile> inputs) throws IOException {
    return Objects.requireNonNull(new FileMerger(files).merge(inputs).file());
  }

  /** A crashed run's process is this one, so its lock would hold. */
  public void expireLocks() throws IOException {
    for (String name : names("")) {
      if (name.startsWith("lock-")) {
        Files.delete(path.resolve(name));
      }
    }
  }

  public List<String> publishedRows() throws SQLException {
    return select("*", path);
  }

  public List<String> names(String directory) throws IOException {
    try (Stream<Path> entries = Files.list(path.resolve(directory))) {
      return entries.map(entry -> entry.getFileName().toString()).sorted().toList();
    }
  }
}
