package dev.starris.jobs.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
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

  public TestFolder(Path path) throws IOException {
    this.path = path;
    this.files = new FolderFiles(path.toString(), HADOOP);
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

  /** Reads every file in results/, whatever its name. */
  public List<String> publishedRows() throws SQLException {
    return query("SELECT * FROM read_parquet('" + path + "/results/*') ORDER BY ALL");
  }

  public List<String> names(String directory) throws IOException {
    try (Stream<Path> entries = Files.list(path.resolve(directory))) {
      return entries.map(entry -> entry.getFileName().toString()).sorted().toList();
    }
  }
}
