package dev.starris.jobs.cluster;

import static dev.starris.jobs.cluster.StraightRun.STUDY;
import static dev.starris.jobs.cluster.StraightRun.parquetFiles;
import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.jobs.cli.Main;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The one jar on a standalone cluster of each Spark version. */
class StandaloneIT {
  @TempDir private Path scratch;

  @ParameterizedTest
  @EnumSource
  void inClientModeAKilledExecutorChangesNoBit(SparkHome spark) throws Exception {
    Path out = scratch.resolve("out");
    try (Standalone cluster = new Standalone(spark);
        Child driver = spark.submit(cluster.options("client"), STUDY, "--out", out)) {
      driver.await("rows", () -> parquetFiles(out.resolve("staging")).size() >= 6);
      assertThat(cluster.executors()).hasSize(2);
      cluster.executors().get(0).destroyForcibly();

      // Spark words a lost task in two ways, by whether the worker or the connection tells it
      // first.
      assertThat(driver.awaitExit(0))
          .contains("Lost executor")
          .containsPattern("Lost task|failed because while it was being computed");
    }

    StraightRun.ofStudy().assertEqualledBy(out);
    assertThat(out.resolve("manifest.json"))
        .content()
        .contains("\"spark\" : \"" + spark.versionPrefix);
  }

  @ParameterizedTest
  @EnumSource
  void inClusterModeStudyChannelsAndResultsAreOnHdfs(SparkHome spark) throws Exception {
    Path channels = Files.createDirectory(scratch.resolve("channels"));
    PrintWriter log = new PrintWriter(Writer.nullWriter());
    Main.run(log, log, "channels", "--set", "realizations=8", "--to", channels + "/0.parquet");
    Path study =
        Files.write(
            scratch.resolve("study.conf"),
            List.of("channels.file = channels", "output.designs = true"));
    StraightRun local = new StraightRun(study, scratch.resolve("local"));

    try (Hdfs hdfs = new Hdfs(scratch);
        Standalone cluster = new Standalone(spark)) {
      hdfs.moveIn(channels);
      Child client =
          spark.submit(cluster.options("cluster"), hdfs.moveIn(study), "--out", hdfs.url("out"));

      assertThat(client.awaitExit(0)).contains("is FINISHED");
      local.assertEqualledBy(hdfs.download("out", scratch.resolve("downloaded")));
    }
  }
}
