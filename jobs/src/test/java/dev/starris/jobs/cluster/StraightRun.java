package dev.starris.jobs.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.jobs.store.TestFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A study's undisturbed run on one core, which every disturbed run must equal bit for bit. */
final class StraightRun {
  static final Path STUDY = Path.of("src/test/resources/cluster.conf").toAbsolutePath();

  private static StraightRun ofStudy;

  private final List<String> rows;
  private final String summary;

  StraightRun(Path study, Path out, String... options) throws Exception {
    Object[] words = Stream.concat(Stream.of(study, "--out", out), Stream.of(options)).toArray();
    SparkHome.SPARK_4.submit(List.of("--master", "local[1]"), words).awaitExit(0);
    assertThat(TestFolder.select("DISTINCT power_w > 0", out)).containsExactly("true");
    rows = rows(out);
    summary = Files.readString(out.resolve("summary.csv"));
  }

  /** That of {@link #STUDY}, made once. */
  static StraightRun ofStudy() throws Exception {
    if (ofStudy == null) {
      Path out = Files.createTempDirectory(Child.logs(), "straight-");
      ofStudy = new StraightRun(STUDY, out);
    }
    return ofStudy;
  }

  /** Reads all files in results/, as an outside reader would. */
  static List<String> rows(Path out) throws SQLException {
    return TestFolder.select("* EXCLUDE (solve_seconds)", out);
  }

  /** The names of the whole Parquet files in results/ or staging/. */
  static List<String> parquetFiles(Path directory) throws IOException {
    if (!Files.isDirectory(directory)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(directory)) {
      return files.map(Path::toString).filter(name -> name.endsWith(".parquet")).toList();
    }
  }

  void assertEqualledBy(Path out) throws Exception {
    assertThat(rows(out)).isEqualTo(rows);
    assertThat(out.resolve("summary.csv")).hasContent(summary);
    assertThat(out.resolve("staging")).doesNotExist();
  }

  /** What an unfinished run shows an outside reader: some right rows, each once. */
  void assertBegunBy(Path out) throws Exception {
    if (!parquetFiles(out.resolve("results")).isEmpty()) {
      List<String> published = rows(out);
      assertThat(published).doesNotHaveDuplicates();
      assertThat(Set.copyOf(rows).containsAll(published)).isTrue();
    }
  }
}
