package dev.starris.datasets.file;

import static dev.starris.datasets.file.Numbered.SAVED;
import static dev.starris.datasets.file.Numbered.assertHolds;
import static dev.starris.datasets.file.Numbered.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.mapping.Mapping;
import dev.starris.model.Channel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** DuckDB is the other writer and reader. */
class ParquetChannelsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"DOUBLE, snappy", "FLOAT, zstd", "DOUBLE, gzip"})
  void readsAnotherWritersFile(String type, String codec) throws SQLException {
    Path file = write("a.parquet", rows(0, 3, type), ", COMPRESSION " + codec);

    assertHolds(read(file), 3, Numbered::channel);
    assertThat(read(file).fingerprint()).isEqualTo(read(SAVED.resolve("plain.npz")).fingerprint());
  }

  @Test
  void anotherReaderReadsOurs() throws IOException, SQLException {
    Path file = folder.resolve("ours.parquet");
    new ChannelExport(Numbered::channel, 50, Format.PARQUET).writeTo(Files.newOutputStream(file));

    try (Connection duck = DriverManager.getConnection("jdbc:duckdb:");
        Statement statement = duck.createStatement();
        ResultSet same =
            statement.executeQuery(
                "SELECT count(*) FROM (FROM '"
                    + file
                    + "' INTERSECT "
                    + rows(0, 50, "DOUBLE")
                    + ")")) {
      same.next();
      assertThat(same.getInt(1)).isEqualTo(50);
    }
  }

  @Test
  void aFolderIsReadInTheOrderOfItsNames() throws IOException, SQLException {
    write("part-10.parquet", rows(5, 9, "DOUBLE"), "");
    write("part-2.parquet", rows(0, 5, "DOUBLE"), "");
    write("part-3.parquet", rows(0, 0, "DOUBLE"), "");
    Files.createFile(folder.resolve("_SUCCESS"));
    Files.writeString(folder.resolve("README"), "Ray-traced channels");
    Files.createFile(folder.resolve(".part-2.parquet.crc"));

    assertHolds(read(folder), 9, Numbered::channel);
  }

  @Test
  void partsNeedNoExtensionButMustBeWhole() throws IOException, SQLException {
    write("000000_0", rows(0, 5, "DOUBLE"), "");
    assertHolds(read(folder), 5, Numbered::channel);

    Files.createFile(folder.resolve("000001_0"));
    assertThatThrownBy(() -> read(folder)).hasMessageContaining("000001_0 is not a Parquet file");
  }

  @Test
  void brotliIsNamed() throws SQLException {
    Path file = write("a.parquet", rows(0, 3, "DOUBLE"), ", COMPRESSION brotli");

    assertThatThrownBy(() -> read(file)).hasMessageContainingAll("Brotli", "to_parquet");
  }

  @Test
  void aLargeSetIsReadOnlyWhereItIsNeeded() throws IOException, SQLException {
    Path file = write("large.parquet", rows(0, 40_000, "DOUBLE"), ", ROW_GROUP_SIZE 2048");
    WatchedSource source = new WatchedSource(file);

    ChannelFile channels = new ParquetChannels(source, List.of(source), Mapping.STANDARD, 0);
    String fingerprint = channels.fingerprint();
    Channel late = channels.open().realization(30_000);

    assertThat(late.g().data).containsExactly(Numbered.channel(30_000).g().data);
    assertThat(source.bytesRead).isLessThan(Files.size(file) / 4);
    Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    assertThatThrownBy(() -> channels.open().realization(0)).hasMessageContaining("has changed");
    assertThat(new ParquetChannels(source, List.of(source), Mapping.STANDARD, 0).fingerprint())
        .isNotEqualTo(fingerprint);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "REPLACE (if(realization = 2, [[1, 2, 3, 4, 'NaN'::DOUBLE]], v_t_im) AS v_t_im) | v_t holds NaN in realization 2",
        "REPLACE (if(realization = 1, NULL, G_re) AS G_re) | G_re holds a null or an empty list in realization 1",
        "REPLACE (if(realization = 1, G_im[1:4], G_im) AS G_im) | G_im is not 5×4 in realization 1",
        "REPLACE (if(realization = 2, G_im[1:4], G_im) AS G_im) | G_im is not 5×4 in realization 2",
        "REPLACE (if(realization = 2, list_concat(G_im, G_im), G_im) AS G_im) | G_im is not 5×4 in realization 2",
        "REPLACE (flatten(G_im) AS G_im) | G_im is not 5×4 in realization 0",
        "REPLACE (flatten(G_im) AS G_im, flatten(G_re) AS G_re) | must be",
        "REPLACE (G_re::DECIMAL(9, 2)[][] AS G_re) | G_re does not hold plain numbers",
        "REPLACE (2 - realization AS realization) | the column realization is not 0 in row 0",
        "EXCLUDE (G_im) | G must be two columns of nested lists: G_re and G_im"
      })
  void aFaultNamesItsColumn(String change, String message) throws SQLException {
    Path file =
        write("bad.parquet", "SELECT * " + change + " FROM (" + rows(0, 3, "DOUBLE") + ")", "");

    assertThatThrownBy(() -> read(file).fingerprint())
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("bad.parquet", message);
  }

  private Path write(String name, String query, String options) throws SQLException {
    Path file = folder.resolve(name);
    try (Connection duck = DriverManager.getConnection("jdbc:duckdb:");
        Statement statement = duck.createStatement()) {
      statement.execute("COPY (" + query + ") TO '" + file + "' (FORMAT parquet" + options + ")");
    }
    return file;
  }

  /** The formula of {@link Numbered} in SQL. */
  private static String rows(int from, int to, String type) {
    List<String> names = List.of("G", "v_t", "v_r", "d_t", "d_r");
    int[][] shapes = {{5, 4}, {1, 5}, {2, 5}, {1, 4}, {2, 4}};
    StringBuilder query = new StringBuilder("SELECT s AS realization");
    for (int link = 0; link < names.size(); link++) {
      String real = "(1 + " + link + " + 7 * i + j + 100 * s)";
      String lists =
          " FOR j IN range(%d)] FOR i IN range(%d)]::%s[][] AS %s"
              .formatted(shapes[link][1], shapes[link][0], type, names.get(link));
      query.append(
          ", [[" + real + lists + "_re, [[" + link + " - " + real + " / 4" + lists + "_im");
    }
    return query + " FROM range(" + from + ", " + to + ") t(s)";
  }
}
