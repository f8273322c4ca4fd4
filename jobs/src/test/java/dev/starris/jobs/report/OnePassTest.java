package dev.starris.jobs.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.jobs.cli.Main;
import dev.starris.jobs.row.ResultRow;
import dev.starris.jobs.row.RowStatus;
import dev.starris.jobs.spark.Cluster;
import dev.starris.jobs.spark.RunningSums;
import dev.starris.jobs.spark.SparkSettings;
import dev.starris.jobs.store.StoredRows;
import dev.starris.jobs.store.files.FolderFiles;
import dev.starris.jobs.store.read.RowFile;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.Study;
import dev.starris.jobs.summary.LocalPass;
import dev.starris.jobs.summary.Pass;
import dev.starris.jobs.summary.PointSummary;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OnePassTest {
  private static final String STORE_SETTING = "spark.hadoop.fs.counting.impl";
  private static final Study STUDY =
      Study.of("realizations=60", "schemes=[es, ms, ts]", "surface.elements=[4, 8]");

  @TempDir Path directory;

  @BeforeEach
  void countOpenings() {
    System.setProperty(STORE_SETTING, CountingStore.class.getName());
    CountingStore.OPENINGS.clear();
  }

  @AfterEach
  void stopCounting() {
    System.clearProperty(STORE_SETTING);
  }

  @Test
  void bothWaysWriteTheSameFilesAndOpenEachFileOfRowsTwice() throws IOException {
    MadeUpFolder folder = new MadeUpFolder(directory.resolve("out"), STUDY, OnePassTest::row);
    Map<Path, String> local = report(folder.path);
    assertThat(local).hasSizeGreaterThan(6).containsKey(folder.path.resolve("differences.csv"));
    assertThat(report(folder.path, "--master", "local[2]")).isEqualTo(local);
  }

  @Test
  void aCheckOfTheStopRuleReadsOnlyNewRowsAndFindsWhatAFullPassFinds() throws IOException {
    StoredRows early = rowsBetween(0, 20);
    StoredRows late = rowsBetween(20, 60);
    StoredRows all = rowsBetween(0, 60);
    StoredRows first45 = rowsBetween(0, 45);
    for (RowFile file : late.rowFiles()) {
      Files.copy(
          directory.resolve("20-60").resolve(file.path()),
          directory.resolve("0-20").resolve(file.path()));
    }
    List<RowFile> both =
        Stream.concat(early.rowFiles().stream(), late.rowFiles().stream()).toList();
    SparkSettings settings = new SparkSettings("local[2]");
    FolderFiles counted =
        new FolderFiles("counting://" + directory.resolve("0-20"), settings.hadoop());
    try (Cluster cluster = new Cluster(settings, counted)) {
      RunningSums sums = cluster.runningSums(counted);
      assertThat(sums.upTo(limits(20), early.rowFiles())).isEqualTo(summaries(early));
      CountingStore.OPENINGS.clear();
      assertThat(sums.upTo(limits(45), both)).isEqualTo(summaries(first45));
      String last = STUDY.points().get(0).id();
      assertThat(sums.upTo(Map.of(last, 60), both))
          .isEqualTo(Map.of(last, summaries(all).get(last)));
    }
    assertThat(CountingStore.OPENINGS.keySet())
        .map(name -> "results/" + name)
        .hasSameElementsAs(late.rowFiles().stream().map(RowFile::path).toList());
  }

  private static ResultRow row(Point point, int realization) {
    SplittableRandom random = new SplittableRandom(31L * point.id().hashCode() + realization);
    return random.nextInt(8) == 0
        ? MadeUpFolder.without(point, realization, RowStatus.INFEASIBLE, "no")
        : MadeUpFolder.solved(point, realization, 3 * random.nextGaussian());
  }

  private StoredRows rowsBetween(int from, int to) throws IOException {
    return new MadeUpFolder(
            directory.resolve(from + "-" + to),
            STUDY,
            (point, index) -> from <= index && index < to ? row(point, index) : null)
        .rows();
  }

  private static Map<String, Integer> limits(int limit) {
    return STUDY.points().stream().collect(Collectors.toMap(Point::id, point -> limit));
  }

  private static Map<String, PointSummary> summaries(StoredRows rows) throws IOException {
    return LocalPass.run(new Pass(List.of()), rows.files(), rows.rowFiles()).points();
  }

  /** The texts that the command wrote, which are then removed. */
  private static Map<Path, String> report(Path folder, String... options) throws IOException {
    CountingStore.OPENINGS.clear();
    StringWriter said = new StringWriter();
    PrintWriter writer = new PrintWriter(said);
    String[] args =
        Stream.concat(Stream.of("report", "counting://" + folder), Stream.of(options))
            .toArray(String[]::new);
    assertThat(Main.run(writer, writer, args)).as("%s", said).isZero();
    assertThat(CountingStore.OPENINGS.values()).hasSize(3).allMatch(count -> count <= 2);
    Map<Path, String> written = new HashMap<>();
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path :
          paths.filter(it -> it.toString().matches(".*\\.(csv|html|svg|tex)")).toList()) {
        written.put(path, Files.readString(path));
        Files.delete(path);
      }
    }
    return written;
  }
}
