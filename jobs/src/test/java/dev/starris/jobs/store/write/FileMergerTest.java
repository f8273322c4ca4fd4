package dev.starris.jobs.store.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.starris.jobs.store.TestFolder;
import dev.starris.jobs.store.read.Coverage;
import dev.starris.jobs.store.read.Ranges;
import dev.starris.jobs.store.read.RowFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.parquet.schema.MessageTypeParser;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Staged files whose columns differ, as those of two releases do. */
class FileMergerTest {
  @TempDir Path directory;

  /** Files of 5,000 rows would be copied as bytes if their columns were alike. */
  @ParameterizedTest
  @ValueSource(ints = {3, 5_000})
  void everyValueStaysInItsColumnWhicheverFileIsFirst(int rows) throws Exception {
    TestFolder folder = new TestFolder(directory);
    RowFile old = stage(folder, "old", rows, "optional int32 a", "optional int32 c");
    RowFile turned = stage(folder, "turned", rows, "optional int32 c", "optional int32 a");
    RowFile wider = stage(folder, "wider", rows, "optional int32 b", "optional int32 c");

    for (List<RowFile> inputs : List.of(List.of(old, turned, wider), List.of(wider, turned, old))) {
      Path merged = directory.resolve(folder.merge(inputs).path());

      assertThat(
              TestFolder.query(
                  "SELECT a, b, c, count(*) FROM '%s' GROUP BY ALL ORDER BY ALL".formatted(merged)))
          .containsExactly("0 null 1 " + rows, "1 null 0 " + rows, "null 0 1 " + rows);
    }
  }

  @ParameterizedTest
  @CsvSource({"optional int32 a, optional int32 a (DATE)", "required int32 a, optional int32 b"})
  void columnsThatCannotBeJoinedAreRefused(String first, String second) throws IOException {
    TestFolder folder = new TestFolder(directory);
    List<RowFile> inputs = List.of(stage(folder, "p", 2, first), stage(folder, "q", 2, second));

    assertThatIOException()
        .isThrownBy(() -> new FileMerger(folder.files).merge(inputs))
        .withMessageContaining(inputs.get(1).path() + " do not fit");
  }

  /** Each column holds its own index. */
  private static RowFile stage(TestFolder folder, String point, int rows, String... columns)
      throws IOException {
    String schema = "message row { " + String.join("; ", columns) + "; }";
    SchemaWriteSupport<Integer> writing =
        new SchemaWriteSupport<>(MessageTypeParser.parseMessageType(schema)) {
          @Override
          public void write(Integer unused) {
            consumer().startMessage();
            for (int index = 0; index < columns.length; index++) {
              consumer().startField(schema().getFieldName(index), index);
              consumer().addInteger(index);
              consumer().endField(schema().getFieldName(index), index);
            }
            consumer().endMessage();
          }
        };
    try (StagedWriter<Integer> writer = new StagedWriter<>(folder.files, writing)) {
      for (int row = 0; row < rows; row++) {
        writer.write(row);
      }
      Coverage coverage = new Coverage();
      coverage.add(point, Ranges.of(0, rows));
      return writer.commit(coverage);
    }
  }
}
