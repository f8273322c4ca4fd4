package dev.starris.jobs.cluster;

import static dev.starris.jobs.cluster.StraightRun.STUDY;
import static dev.starris.jobs.cluster.StraightRun.parquetFiles;
import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.datasets.arrays.ArrayWriter;
import dev.starris.datasets.npz.NpzWriter;
import dev.starris.jobs.OutsideTool;
import dev.starris.jobs.cli.Main;
import dev.starris.jobs.store.TestFolder;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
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
    Path events = Files.createDirectory(scratch.resolve("events"));
    try (Standalone cluster = new Standalone(spark, scratch)) {
      List<String> options = cluster.options("client");
      options.addAll(EventLog.options(events));
      try (Child driver = spark.submit(options, STUDY, "--out", out)) {
        driver.await("rows", () -> parquetFiles(out.resolve("staging")).size() >= 6);
        assertThat(cluster.executors()).hasSize(2);
        cluster.executors().get(0).destroyForcibly();
        driver.awaitExit(0);
      }
    }

    assertThat(EventLog.taskEndings(events)).contains("ExecutorLostFailure");
    StraightRun.ofStudy().assertEqualledBy(out);
    assertThat(out.resolve("manifest.json"))
        .content()
        .contains("\"spark\" : \"" + spark.versionPrefix);
  }

  @Test
  void dynamicAllocationGrowsAtASmallRatio() throws Exception {
    Path out = scratch.resolve("out");
    try (Standalone cluster = new Standalone(SparkHome.SPARK_4, scratch)) {
      List<String> options = cluster.options("client");
      options.addAll(List.of("--executor-cores", "1"));
      for (String setting :
          List.of("enabled=true", "shuffleTracking.enabled=true", "executorAllocationRatio=0.3")) {
        options.addAll(List.of("--conf", "spark.dynamicAllocation." + setting));
      }
      try (Child driver =
          SparkHome.SPARK_4.submit(options, STUDY, "--out", out, "--set", "realizations=1e6")) {
        driver.await("rows", () -> !parquetFiles(out.resolve("staging")).isEmpty());
        driver.await("a second executor", () -> cluster.executors().size() == 2);
      }
    }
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

    try (Store hdfs = Hdfs.start(scratch);
        Standalone cluster = new Standalone(spark, scratch)) {
      hdfs.moveIn(channels);
      Child client =
          spark.submit(cluster.options("cluster"), hdfs.moveIn(study), "--out", hdfs.url("out"));

      client.awaitExit(0);
      assertThat(cluster.endedDrivers()).containsExactly("FINISHED");
      local.assertEqualledBy(hdfs.download("out", scratch.resolve("downloaded")));
    }
  }

  @ParameterizedTest
  @EnumSource
  void executorsRunADesignerThatWasSentAndScoreStoredDesigns(SparkHome spark) throws Exception {
    Path out = scratch.resolve("out");
    Path study =
        Files.write(
            scratch.resolve("study.conf"),
            List.of("method = direct", "schemes = es", "realizations = 40"));
    Path script = Path.of("src/test/resources/designers/aligned.py").toAbsolutePath();
    Path designs = scratch.resolve("even.npz");
    try (ArrayWriter file = new NpzWriter(Files.newOutputStream(designs))) {
      double[] even = DoubleStream.generate(() -> Math.sqrt(0.5)).limit(400).toArray();
      file.reals("c_t", List.of(40, 10), even);
      file.reals("c_r", List.of(40, 10), even);
    }
    String program = "--designer=mine=" + OutsideTool.find("python3") + " ";
    String stored = "--designs=even=" + designs;
    StraightRun local = new StraightRun(study, scratch.resolve("local"), program + script, stored);

    try (Standalone cluster = new Standalone(spark, scratch)) {
      List<String> options = cluster.options("client");
      options.addAll(List.of("--files", script.toString()));
      String sent = program + "aligned.py " + scratch;
      try (Child driver = spark.submit(options, study, "--out", out, sent, stored)) {
        driver.await("the program", () -> isRunning("aligned.py " + scratch));
        driver.awaitExit(0);
      }
      cluster.await("the programs' end", () -> !isRunning("aligned.py " + scratch));
    }

    local.assertEqualledBy(out);
    assertThat(TestFolder.select("DISTINCT designer", out)).hasSize(3);
  }

  private static boolean isRunning(String commandEnd) {
    return ProcessHandle.allProcesses()
        .anyMatch(process -> process.info().commandLine().orElse("").endsWith(commandEnd));
  }

  @Tag("extended")
  @ParameterizedTest
  @EnumSource
  void inClientModeExecutorsReadTheChannelsThatWereSent(SparkHome spark) throws Exception {
    Path out = scratch.resolve("out");
    SentStudy study = new SentStudy(Files.createTempDirectory(Child.logs(), "study-"));
    // Executors have other working folders, so only the driver finds anything at this path.
    Path onDriver =
        Path.of("/proc/self/cwd").resolve(Path.of("").toAbsolutePath().relativize(study.file));

    try (Standalone cluster = new Standalone(spark, scratch)) {
      List<String> options = cluster.options("client");
      options.addAll(study.filesOption(Path::toString));
      spark.submit(options, onDriver, "--out", out).awaitExit(0);
    }

    SentStudy.assertResultsIn(out);
  }

  @Tag("extended")
  @ParameterizedTest
  @EnumSource
  void inClusterModeTheStudyIsSentFromUrls(SparkHome spark) throws Exception {
    Path out = scratch.resolve("out");
    SentStudy study = new SentStudy(scratch.resolve("study"));

    try (Store hdfs = Hdfs.start(scratch);
        Standalone cluster = new Standalone(spark, scratch)) {
      List<String> options = cluster.options("cluster");
      options.addAll(study.filesOption(hdfs::moveIn));
      spark.submit(options, SentStudy.NAME, "--out", out).awaitExit(0);

      assertThat(cluster.endedDrivers()).containsExactly("FINISHED");
    }
    SentStudy.assertResultsIn(out);
  }
}
